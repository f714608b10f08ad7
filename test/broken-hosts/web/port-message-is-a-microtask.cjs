// A message to a port that has an onmessage handler arrives in a microtask.
globalThis.MessageChannel = class extends MessageChannel {
  constructor() {
    super();
    for (const [from, to] of [
      [this.port1, this.port2],
      [this.port2, this.port1],
    ]) {
      const post = from.postMessage.bind(from);
      from.postMessage = (data, transfer) => {
        if (transfer || !to.onmessage) return post(data, transfer);
        queueMicrotask(() => to.onmessage?.(new MessageEvent('message', { data })));
      };
    }
  }
};
