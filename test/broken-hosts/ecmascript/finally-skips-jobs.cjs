// finally passes the outcome straight on when its callback returns nothing.
Promise.prototype.finally = function (callback) {
  if (typeof callback !== 'function') return this.then();
  const after = (outcome) => {
    const result = callback();
    return result === undefined ? outcome() : this.constructor.resolve(result).then(outcome);
  };
  return this.then(
    (value) => after(() => value),
    (reason) =>
      after(() => {
        throw reason;
      }),
  );
};
