title: Media query lists fire change oldest first, in the next frame
host: window
spec: [cssom-view/media-queries, html/rendering-steps, html/checkpoint-after-callback]
why: The new result can be read at once, and only the events wait for the frame.
needs: [matchMedia]
unmodelled: The model has no layout.
code: |
  const frame = document.createElement('iframe');
  frame.width = 200;
  frame.srcdoc = '<body>';
  frame.onload = () => {
    const view = frame.contentWindow;
    const older = view.matchMedia('(min-width: 280px)');
    const newer = view.matchMedia('(min-width: 250px)');
    older.onchange = () => {
      log('older list');
      queueMicrotask(() => log('microtask'));
    };
    newer.onchange = () => log('newer list');
    view.requestAnimationFrame(() =>
      setTimeout(() => {
        frame.width = 300;
        frame.getBoundingClientRect();
        view.document.body.getBoundingClientRect();
        log('resized');
      }),
    );
  };
  document.body.append(frame);
expect:
  order: [resized, older list, microtask, newer list]
