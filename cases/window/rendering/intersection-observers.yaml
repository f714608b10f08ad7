title: Intersection observers are called from one task after the frame, with microtasks between them
host: window
spec: [intersection-observer/task, html/checkpoint-after-callback, html/task-runs-to-completion]
why: The overdue timer that the first observer sets has to wait for the second.
code: |
  const box = document.body.appendChild(document.createElement('div'));
  let calls = 0;
  function callback() {
    if (++calls === 2) return log('second observer');
    log('first observer');
    setTimeout(() => log('timer'), 0);
    queueMicrotask(() => log('microtask'));
    spin(5);
  }
  new IntersectionObserver(callback).observe(box);
  new IntersectionObserver(callback).observe(box);
expect:
  order: [first observer, microtask, second observer, timer]
