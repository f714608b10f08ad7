title: A message posted before its sender closes still arrives, and one posted afterwards does not
host: web
spec: [html/port-close, html/port-message-task]
why: Closing only cuts the link between the ports. The first message is already in the receiver's queue.
code: |
  const { port1, port2 } = new MessageChannel();
  const marker = new MessageChannel();
  marker.port2.onmessage = () => log('end');
  port2.onmessage = ({ data }) => {
    log(data);
    marker.port1.postMessage(null);
  };
  port1.postMessage('before close');
  port1.close();
  port1.postMessage('after close');
expect:
  order: [before close, end]
