// Promise.all of an empty array is fulfilled from a job.
const { all } = Promise;
Promise.all = function (elements) {
  const result = all.call(this, elements);
  return Array.isArray(elements) && elements.length === 0 ? result.then() : result;
};
