title: An inline script runs as soon as it and its siblings are inserted, and an inline module in a later task
host: window
spec: [html/script-inline, html/no-checkpoint-under-script, dom/post-connection-steps]
why: >-
  The inserting script is still on the stack, so no checkpoint follows the inner one. That already sees the
  nodes inserted along with it.
unmodelled: The model has no script elements.
code: |
  const script = (type, text) => Object.assign(document.createElement('script'), { type, text });
  document.body.append(
    script('module', "log('module')"),
    script(
      '',
      "queueMicrotask(() => log('microtask')); log(document.querySelector('p') ? 'sees sibling' : 'alone')",
    ),
    document.createElement('p'),
  );
  log('inserted');
expect:
  order: [sees sibling, inserted, microtask, module]
