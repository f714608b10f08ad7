title: Resize observers follow the frame callbacks, and intersection observers follow them
host: window
spec: [html/rendering-steps, intersection-observer/task]
why: >-
  They are set up in the opposite order. All three belong to the same frame, the last through a task that it
  queues.
reports:
  - https://github.com/whatwg/html/issues/8277
code: |
  const box = document.body.appendChild(document.createElement('div'));
  box.style.height = '10px';
  new IntersectionObserver(() => log('intersection observer')).observe(box);
  new ResizeObserver(() => log('resize observer')).observe(box);
  requestAnimationFrame(() => log('frame callback'));
expect:
  order: [frame callback, resize observer, intersection observer]
