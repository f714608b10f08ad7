// Promise.any fulfils on time, but rejects one job late.
const { any } = Promise;
Promise.any = function (elements) {
  function LateToReject(executor) {
    return new Promise((resolve, reject) =>
      executor(resolve, (reason) => queueMicrotask(() => reject(reason))),
    );
  }
  LateToReject.resolve = this.resolve.bind(this);
  return any.call(LateToReject, elements);
};
