title: An event emitted by a constructor is lost unless it waits for a tick
host: node
spec: [node/emit-is-synchronous, node/tick-after-operation]
why: The caller can add a listener only after the constructor has returned. This is what process.nextTick is for.
code: |
  class Source extends require('events') {
    constructor() {
      super();
      this.emit('ready', 'at once');
      process.nextTick(() => this.emit('ready', 'deferred'));
    }
  }
  new Source().on('ready', (when) => log(when));
expect:
  order: [deferred]
