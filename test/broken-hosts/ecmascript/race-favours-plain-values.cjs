// A primitive wins Promise.race on the spot, ahead of settled promises listed before it.
Promise.race = function (elements) {
  return new this((resolve, reject) => {
    for (const element of elements) {
      if (Object(element) === element) this.resolve(element).then(resolve, reject);
      else resolve(element);
    }
  });
};
