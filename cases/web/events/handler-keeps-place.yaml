title: An event handler that is replaced keeps the place of the first
host: web
spec: [html/event-handler-position, dom/listener-order]
why: Setting the handler adds one listener, which calls whatever the handler is at the time of the event.
code: |
  const controller = new AbortController();
  const { signal } = controller;
  signal.addEventListener('abort', () => log('listener before'));
  signal.onabort = () => log('replaced handler');
  signal.addEventListener('abort', () => log('listener after'));
  signal.onabort = () => log('handler');
  controller.abort();
expect:
  order: [listener before, handler, listener after]
