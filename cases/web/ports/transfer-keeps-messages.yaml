title: A transferred port takes its waiting messages along, in order
host: web
spec: [html/port-transfer, html/port-message-task, html/port-start]
why: Messages posted before the transfer, while it is under way and after it all end up in one queue.
code: |
  const moved = new MessageChannel();
  const carrier = new MessageChannel();
  carrier.port2.onmessage = ({ ports }) => {
    ports[0].onmessage = ({ data }) => log(data);
    moved.port1.postMessage('after');
    log('port arrives');
  };
  moved.port1.postMessage('before');
  carrier.port1.postMessage(null, [moved.port2]);
  moved.port1.postMessage('during');
expect:
  order: [port arrives, before, during, after]
