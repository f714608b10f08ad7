// process.nextTick queues a microtask.
process.nextTick = (callback, ...args) => queueMicrotask(() => callback(...args));
