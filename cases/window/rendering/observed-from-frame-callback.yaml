title: An element that a frame callback starts to observe is reported in that frame, before any task
host: window
spec: [html/rendering-steps, html/rendering-task, html/frame-callback-snapshot, html/timer-task]
why: >-
  Resize observers are a later step of the same task, so they come before the overdue timer and the nested
  frame callback.
code: |
  const box = document.body.appendChild(document.createElement('div'));
  box.style.height = '10px';
  requestAnimationFrame(() => {
    setTimeout(() => log('timer'), 0);
    requestAnimationFrame(() => log('next frame'));
    new ResizeObserver(() => log('resize observer')).observe(box);
    spin(5);
  });
expect:
  before:
    - [resize observer, timer]
    - [resize observer, next frame]
