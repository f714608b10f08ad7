// Promise.resolve wraps a native promise in a new one, which costs two jobs.
Promise.resolve = function (value) {
  return new this((resolve) => resolve(value));
};
