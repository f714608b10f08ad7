// Promise.resolve calls a foreign then directly instead of from a job.
const { resolve } = Promise;
Promise.resolve = function (value) {
  const foreign = Object(value) === value && !(value instanceof Promise);
  if (!foreign || typeof Object.getOwnPropertyDescriptor(value, 'then')?.value !== 'function')
    return resolve.call(this, value);
  return new this((fulfil, reject) => value.then(fulfil, reject));
};
