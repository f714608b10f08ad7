title: A port that is not started does not hold up the messages of another
host: web
spec: [html/port-start]
why: Only started ports count towards the shared queue, so the later message gets past the older one.
code: |
  const held = new MessageChannel();
  const open = new MessageChannel();
  held.port1.postMessage(null);
  open.port2.onmessage = () => {
    log('later message');
    held.port2.onmessage = () => log('held message');
  };
  open.port1.postMessage(null);
expect:
  order: [later message, held message]
