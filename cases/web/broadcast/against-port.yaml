title: A broadcast and a port's message may arrive in either order
host: web
spec: [html/task-queue-choice]
why: Broadcasts use the DOM manipulation task source, and ports have their own.
code: |
  const receiver = new BroadcastChannel('against-port');
  const { port1, port2 } = new MessageChannel();
  receiver.onmessage = port2.onmessage = ({ data }) => log(data);
  new BroadcastChannel('against-port').postMessage('broadcast');
  port1.postMessage('port message');
expect:
  oneOf:
    - [broadcast, port message]
    - [port message, broadcast]
