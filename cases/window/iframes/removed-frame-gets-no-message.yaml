title: A message that is queued for a frame is dropped when the frame is removed
host: window
spec: [html/runnable-task, html/window-post-message]
why: >-
  The task's document is no longer fully active. The parent's message, behind it on the same source, is not
  held up.
code: |
  const frame = document.body.appendChild(document.createElement('iframe'));
  for (const target of [window, frame.contentWindow])
    target.addEventListener('message', ({ data }) => log(data));
  frame.contentWindow.postMessage('to the child', '*');
  postMessage('to the parent', '*');
  frame.remove();
expect:
  order: [to the parent]
