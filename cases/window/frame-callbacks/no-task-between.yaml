title: No task runs between the callbacks of one frame
host: window
spec: [html/rendering-task, html/frame-callback-order]
why: >-
  The whole frame is one task, so what the first callback queues waits for the second, even when it is
  overdue.
reports:
  - https://github.com/capricorn86/happy-dom/issues/2186
code: |
  requestAnimationFrame(() => {
    log('first callback');
    queueTask(() => log('task'));
    spin(5);
  });
  requestAnimationFrame(() => log('second callback'));
each:
  timer: const queueTask = (callback) => setTimeout(callback, 0);
  message: |
    function queueTask(callback) {
      addEventListener('message', callback);
      postMessage(null, '*');
    }
  user-blocking: |
    const queueTask = (callback) => scheduler.postTask(callback, { priority: 'user-blocking' });
expect:
  order: [first callback, second callback, task]
