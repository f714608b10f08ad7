title: A worker that has closed fires no unhandledrejection
host: worker
spec: [html/worker-close, html/rejection-notify]
why: The event needs a task, which is dropped. A host that fires it from the checkpoint itself still does.
code: |
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    log('unhandledrejection');
  });
  Promise.reject(new Error('unhandled'));
  close();
  queueMicrotask(() => log('last microtask'));
expect:
  order: [last microtask]
