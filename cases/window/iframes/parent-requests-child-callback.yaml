title: A callback that the parent's frame callback requests in a child joins the child's waiting callbacks
host: window
spec: [html/frame-callback-snapshot, html/rendering-document-order, html/rendering-skips-document]
why: >-
  The child's list is read only when the frame gets to the child. A browser may leave either document out of
  a frame, but it cannot run the child's callbacks apart once both are waiting.
reports:
  - https://github.com/whatwg/html/issues/10521
code: |
  const child = document.body.appendChild(document.createElement('iframe')).contentWindow;
  child.requestAnimationFrame(() => log('waiting in the child'));
  requestAnimationFrame(() => {
    log('parent');
    requestAnimationFrame(() => log('parent again'));
    child.requestAnimationFrame(() => log('added to the child'));
  });
expect:
  oneOf:
    - [parent, waiting in the child, added to the child, parent again]
    - [parent, parent again, waiting in the child, added to the child]
    - [waiting in the child, parent, added to the child, parent again]
    - [waiting in the child, parent, parent again, added to the child]
