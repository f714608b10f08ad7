title: Messages to a page and to its frame arrive in the order of their posting
host: window
spec: [html/window-post-message, html/task-source-order]
why: The two windows share an event loop, and so the one posted message task source.
code: |
  const child = document.body.appendChild(document.createElement('iframe')).contentWindow;
  for (const target of [window, child]) target.addEventListener('message', ({ data }) => log(data));
  postMessage('first to the parent', '*');
  child.postMessage('to the child', '*');
  postMessage('second to the parent', '*');
expect:
  order: [first to the parent, to the child, second to the parent]
