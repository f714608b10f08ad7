title: A fragment navigation fires popstate at once and hashchange from a task
host: window
spec: [html/fragment-navigation, html/checkpoint-after-callback]
why: The URL has changed by the time the assignment returns, and only the second event is queued.
needs: [http-server]
unmodelled: The model has no navigation.
code: |
  addEventListener('popstate', () => log('popstate'));
  addEventListener('hashchange', () => log('hashchange'));
  location.hash = 'section';
  queueMicrotask(() => log('microtask'));
  log('script end');
expect:
  order: [popstate, script end, microtask, hashchange]
