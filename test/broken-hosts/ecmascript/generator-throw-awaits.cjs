// An async generator's throw takes a job before it resumes the generator, as return does.
const prototype = Object.getPrototypeOf(async function* () {}).prototype;
const original = prototype.throw;
prototype.throw = function (error) {
  return new Promise((resolve, reject) =>
    queueMicrotask(() => original.call(this, error).then(resolve, reject)),
  );
};
