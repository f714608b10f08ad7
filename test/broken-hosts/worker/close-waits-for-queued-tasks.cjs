// close() takes effect from a timer, behind the tasks that are ready.
const closeNow = close.bind(self);
self.close = () => void setTimeout(closeNow);
