title: A transferred port's messages have no order against those of other ports
host: web
spec: [html/port-transfer, html/task-queue-choice]
why: The transfer takes the port out of the queue that untransferred ports share.
code: |
  const moved = new MessageChannel();
  const local = new MessageChannel();
  local.port2.onmessage = ({ ports }) => {
    ports[0].onmessage = local.port2.onmessage = ({ data }) => log(data);
    moved.port1.postMessage('transferred port');
    local.port1.postMessage('local port');
  };
  local.port1.postMessage(null, [moved.port2]);
expect:
  oneOf:
    - [transferred port, local port]
    - [local port, transferred port]
