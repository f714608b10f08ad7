title: A skipped view transition rejects at once and still calls its update callback, from a task
host: window
spec: [view-transitions/skip, html/checkpoint-drains]
why: >-
  The page's change must happen whether or not it is animated, and the transition is finished only after it.
needs: [document.startViewTransition]
unmodelled: The model has no view transitions.
code: |
  const transition = document.startViewTransition(() => log('update callback'));
  transition.ready.catch(() => log('ready rejected'));
  transition.finished.then(() => log('finished'));
  transition.skipTransition();
  queueMicrotask(() => queueMicrotask(() => log('nested microtask')));
expect:
  order: [ready rejected, nested microtask, update callback, finished]
