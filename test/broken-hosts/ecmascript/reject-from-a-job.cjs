// Promise.reject gives a promise that is rejected one job later.
Promise.reject = function (reason) {
  return this.resolve().then(() => {
    throw reason;
  });
};
