// A mutation observer gets one call for each record.
window.MutationObserver = class extends MutationObserver {
  constructor(callback) {
    super((records, observer) => records.forEach((record) => callback([record], observer)));
  }
};
