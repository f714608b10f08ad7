title: Messages through ports that were never transferred arrive in the order of their posting
host: web
spec: [html/unshipped-port-order, html/task-source-order]
why: >-
  All such ports are one task source. A host that empties one port's queue before it looks at the next gives
  first, third, second.
code: |
  function postAlternately(sender, receiver, otherSender, otherReceiver) {
    receiver.onmessage = otherReceiver.onmessage = ({ data }) => log(data);
    sender.postMessage('first');
    otherSender.postMessage('second');
    sender.postMessage('third');
  }
  const one = new MessageChannel();
each:
  two-channels: |
    const other = new MessageChannel();
    postAlternately(one.port1, one.port2, other.port1, other.port2);
  both-directions: postAlternately(one.port1, one.port2, one.port2, one.port1);
expect:
  order: [first, second, third]
