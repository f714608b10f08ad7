title: A started port dispatches its messages whether or not anybody listens
host: web
spec: [html/port-start, html/port-message-task, html/unshipped-port-order, html/task-source-order]
why: >-
  Once its only listener has gone, the port does not go back to holding messages for the next one. The other
  channel's messages come after the unheard one, and there are three for a host that lets one overtake it.
code: |
  const { port1, port2 } = new MessageChannel();
  const marker = new MessageChannel();
  port2.onmessage = () => log('removed handler');
  port2.onmessage = null;
  marker.port2.onmessage = ({ data: left }) => {
    if (left > 1) return marker.port1.postMessage(left - 1);
    port2.onmessage = ({ data }) => log(data);
    port1.postMessage('heard');
  };
  port1.postMessage('unheard');
  marker.port1.postMessage(3);
expect:
  order: [heard]
