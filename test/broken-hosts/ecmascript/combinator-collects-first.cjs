// Promise.all takes every element from the iterator before it subscribes to any.
const { all } = Promise;
Promise.all = function (elements) {
  try {
    return all.call(this, [...elements]);
  } catch (error) {
    return this.reject(error);
  }
};
