title: An iframe with no src fires load while it is being inserted
host: window
spec: [html/iframe-initial-load, html/no-checkpoint-under-script]
why: Its first document is there from the start, so there is nothing to wait for.
code: |
  const frame = document.createElement('iframe');
  frame.onload = () => log('load');
  queueMicrotask(() => log('microtask'));
  document.body.appendChild(frame);
  log('inserted');
expect:
  order: [load, inserted, microtask]
