title: One broadcast reaches every channel before the next reaches any
host: web
spec: [html/broadcast-order, html/task-source-order]
why: >-
  All the tasks are on one source. A host with a queue for each channel delivers both messages to the older
  channel first.
code: |
  const sender = new BroadcastChannel('message-by-message');
  const older = new BroadcastChannel('message-by-message');
  const newer = new BroadcastChannel('message-by-message');
  older.onmessage = ({ data }) => log(`older gets ${data}`);
  newer.onmessage = ({ data }) => log(`newer gets ${data}`);
  sender.postMessage('first');
  sender.postMessage('second');
expect:
  order: [older gets first, newer gets first, older gets second, newer gets second]
