title: A callback requested during a frame's callbacks waits for the next frame
host: window
spec: [html/frame-callback-snapshot, html/rendering-task, html/task-queue-choice]
why: >-
  The timer cannot get into the first frame, and can come before the nested callback only because that is in
  a second one.
code: |
  requestAnimationFrame(() => {
    request(() => requestAnimationFrame(() => log('next frame')));
    setTimeout(() => log('timer'), 0);
  });
  requestAnimationFrame(() => log('first frame ends'));
each:
  from-the-callback: const request = (steps) => steps();
  from-its-microtask: const request = (steps) => queueMicrotask(steps);
expect:
  before:
    - [first frame ends, next frame]
    - [first frame ends, timer]
