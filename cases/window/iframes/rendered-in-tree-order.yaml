title: A frame visits the parent first, and then its children in tree order
host: window
spec: [html/rendering-document-order, html/frame-callback-snapshot]
why: >-
  The callbacks are requested in the opposite order. A browser may leave a document out of a frame, so the
  case tries until the timestamps show that all shared one. Six children rarely come in order by chance.
unmodelled: The log depends on the timestamps of several documents, which are readings of the clock.
code: |
  const views = [['parent', window]];
  for (let i = 1; i <= 6; i++)
    views.unshift([`child ${i}`, document.body.appendChild(document.createElement('iframe')).contentWindow]);
  (async () => {
    for (;;) {
      const calls = [];
      const requests = views.map(
        ([name, view]) =>
          new Promise((resolve) =>
            view.requestAnimationFrame((time) => {
              calls.push(name);
              resolve(time - view.performance.now() + performance.now());
            }),
          ),
      );
      const times = await Promise.all(requests);
      if (Math.max(...times) - Math.min(...times) < 4) return calls.forEach((name) => log(name));
      await new Promise((resolve) => setTimeout(resolve, 0));
    }
  })();
expect:
  order: [parent, child 1, child 2, child 3, child 4, child 5, child 6]
