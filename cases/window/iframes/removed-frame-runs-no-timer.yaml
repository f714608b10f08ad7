title: A frame's timer does not run once the frame is removed, even if it is due
host: window
spec: [html/runnable-task, html/timer-task]
why: >-
  The callback is the parent's own function, but the task belongs to the document whose setTimeout was
  called.
code: |
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.contentWindow.setTimeout(() => log('timer of the child'), 0);
  spin(5);
  frame.remove();
  setTimeout(() => log('timer of the parent'), 10);
expect:
  order: [timer of the parent]
