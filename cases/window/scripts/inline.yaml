title: An inline script runs while it is inserted, and an inline module in a later task
host: window
spec: [html/script-inline, html/no-checkpoint-under-script]
why: The inserting script is still on the stack, so no checkpoint follows the inner one.
needs: [modules]
code: |
  function insert(type, text) {
    const script = document.createElement('script');
    script.type = type;
    script.textContent = text;
    document.body.append(script);
  }
  insert('module', "log('module')");
  insert('', "queueMicrotask(() => log('microtask')); log('classic')");
  log('inserted');
expect:
  order: [classic, inserted, microtask, module]
