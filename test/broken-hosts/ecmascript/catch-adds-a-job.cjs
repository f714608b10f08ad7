// catch puts an empty link ahead of its handler.
Promise.prototype.catch = function (onRejected) {
  return this.then().then(undefined, onRejected);
};
