title: A frame callback that is requested on the window of a removed frame never runs
host: window
spec: [html/rendering-active-documents, html/frame-callback-snapshot]
why: A host that only cancels the waiting callbacks at the removal lets this one through.
origin: hunt on jsdom 26.1.0, host window, seed 2, program 38
code: |
  const frame = document.body.appendChild(document.createElement('iframe'));
  const child = frame.contentWindow;
  frame.remove();
  child.requestAnimationFrame(() => log('callback of the child'));
  requestAnimationFrame(() => requestAnimationFrame(() => log('second frame of the parent')));
expect:
  order: [second frame of the parent]
