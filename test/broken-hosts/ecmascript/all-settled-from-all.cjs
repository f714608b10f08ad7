// Promise.allSettled is built from Promise.all, with one more link on each element.
Promise.allSettled = function (elements) {
  const outcomeOf = (element) =>
    this.resolve(element).then(
      (value) => ({ status: 'fulfilled', value }),
      (reason) => ({ status: 'rejected', reason }),
    );
  return this.all(Iterator.from(elements).map(outcomeOf));
};
