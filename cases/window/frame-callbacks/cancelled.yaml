title: A cancelled callback does not run, and the others keep their order
host: window
spec: [html/frame-callback-cancel, html/frame-callback-order]
why: Cancelling takes out that one request, even when the same function was requested twice.
code: |
  const twice = () => log('requested twice');
  const handle = requestAnimationFrame(twice);
  requestAnimationFrame(() => log('other'));
  requestAnimationFrame(twice);
  cancelAnimationFrame(handle);
expect:
  order: [other, requested twice]
