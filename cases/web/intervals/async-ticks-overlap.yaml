title: An interval does not wait for the promise that its callback returns
host: web
spec: [html/interval-rearm]
why: >-
  The work of two ticks does overlap once it is asynchronous. Here the first tick's work cannot end until
  the second tick has run.
code: |
  let finishFirst;
  const id = setInterval(() => {
    if (!finishFirst) {
      log('first tick');
      return new Promise((resolve) => (finishFirst = resolve)).then(() => log('first work done'));
    }
    log('second tick');
    clearInterval(id);
    finishFirst();
  }, 1);
expect:
  order: [first tick, second tick, first work done]
