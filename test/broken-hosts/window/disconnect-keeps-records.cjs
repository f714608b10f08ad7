// Records that were waiting at disconnect() are still delivered.
window.MutationObserver = class extends MutationObserver {
  #callback;
  constructor(callback) {
    super(callback);
    this.#callback = callback;
  }
  disconnect() {
    const records = this.takeRecords();
    super.disconnect();
    if (records.length > 0) queueMicrotask(() => this.#callback(records, this));
  }
};
