title: A message whose sender closes at once still arrives ahead of later messages on another channel
host: web
spec: [html/port-close, html/unshipped-port-order]
why: >-
  Closing neither takes the message back nor holds it up. The other channel ends the case, so a host that loses
  the message shows a wrong order instead of falling silent.
code: |
  const { port1, port2 } = new MessageChannel();
  const marker = new MessageChannel();
  marker.port2.onmessage = ({ data: left }) => (left > 1 ? marker.port1.postMessage(left - 1) : log('end'));
  port2.onmessage = ({ data }) => {
    log(data);
    if (data === 'last') return;
    port1.postMessage('last');
    port1.close();
    marker.port1.postMessage(5);
  };
  port1.postMessage('first');
expect:
  order: [first, last, end]
