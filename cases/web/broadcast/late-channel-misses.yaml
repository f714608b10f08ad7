title: A channel misses a broadcast that was posted before it was created
host: web
spec: [html/broadcast-order]
why: The receivers are chosen when the message is posted, not when it is delivered.
code: |
  const sender = new BroadcastChannel('late-channel');
  sender.postMessage('before');
  const late = new BroadcastChannel('late-channel');
  late.onmessage = ({ data }) => log(data);
  sender.postMessage('after');
expect:
  order: [after]
