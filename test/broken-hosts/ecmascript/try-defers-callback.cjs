// Promise.try calls its callback from a job.
Promise.try = function (callback, ...args) {
  return this.resolve().then(() => callback(...args));
};
