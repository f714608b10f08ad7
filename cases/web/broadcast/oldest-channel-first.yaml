title: A broadcast reaches the other channels oldest first, from tasks
host: web
spec: [html/broadcast-order, html/task-source-order]
why: The order is that of their creation, not that in which they began to listen. The sender hears nothing.
code: |
  const sender = new BroadcastChannel('oldest-first');
  const older = new BroadcastChannel('oldest-first');
  const newer = new BroadcastChannel('oldest-first');
  newer.onmessage = () => log('newer');
  older.onmessage = () => log('older');
  sender.onmessage = () => log('sender');
  sender.postMessage(null);
  queueMicrotask(() => log('microtask'));
expect:
  order: [microtask, older, newer]
