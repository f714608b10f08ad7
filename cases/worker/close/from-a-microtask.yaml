title: close() in a microtask lets the checkpoint finish, and discards the next timer
host: worker
spec: [html/worker-close, html/checkpoint-drains, html/timer-order]
why: The checkpoint belongs to the first timer's task, and runs until its queue is empty.
code: |
  setTimeout(
    () =>
      queueMicrotask(() => {
        close();
        queueMicrotask(() => log('last microtask'));
      }),
    0,
  );
  setTimeout(() => log('second timer'), 0);
  spin(5);
expect:
  order: [last microtask]
