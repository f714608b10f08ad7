title: An event handler that is set to null gives up its place
host: web
spec: [html/event-handler-position, dom/listener-order]
why: Null removes the handler's listener, so the next handler is added at the end.
code: |
  const controller = new AbortController();
  const { signal } = controller;
  signal.onabort = () => log('removed handler');
  signal.addEventListener('abort', () => log('listener'));
  signal.onabort = null;
  signal.onabort = () => log('handler');
  controller.abort();
expect:
  order: [listener, handler]
