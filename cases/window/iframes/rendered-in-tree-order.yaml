title: A frame visits the parent first, and then its children in tree order
host: window
spec: [html/rendering-document-order, html/frame-callback-snapshot]
why: >-
  The callbacks are requested in the opposite order. A browser may leave a document out of a frame, so the
  case tries until the timestamps show that all three shared one.
unmodelled: The log depends on the timestamps of three documents, which are readings of the clock.
code: |
  const [first, second] = [1, 2].map(
    () => document.body.appendChild(document.createElement('iframe')).contentWindow,
  );
  (async () => {
    for (;;) {
      const calls = [];
      const requests = Object.entries({
        'second child': second,
        'first child': first,
        parent: window,
      }).map(
        ([name, view]) =>
          new Promise((resolve) =>
            view.requestAnimationFrame((time) => {
              calls.push(name);
              resolve(view.performance.timeOrigin + time);
            }),
          ),
      );
      const times = await Promise.all(requests);
      if (Math.max(...times) - Math.min(...times) < 4) return calls.forEach((name) => log(name));
      await new Promise((resolve) => setTimeout(resolve, 0));
    }
  })();
expect:
  order: [parent, first child, second child]
