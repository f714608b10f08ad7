title: A removed frame's frame callbacks do not run
host: window
spec: [html/rendering-active-documents, html/frame-callback-snapshot]
why: Two of the parent's frames go by without them.
code: |
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.contentWindow.requestAnimationFrame(() => log('callback of the child'));
  frame.remove();
  requestAnimationFrame(() => requestAnimationFrame(() => log('second frame of the parent')));
expect:
  order: [second frame of the parent]
