title: A callback requested during a frame's callbacks waits for the next frame
host: window
spec: [html/frame-callback-snapshot, html/rendering-task, html/task-queue-choice]
why: >-
  The timer cannot get into the first frame, and can come before the nested callback only because that is in
  a second one. A host that keeps calling until its list is empty gives both the same timestamp.
code: |
  requestAnimationFrame((first) => {
    request(() => requestAnimationFrame((time) => log(time === first ? 'same frame' : 'next frame')));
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
