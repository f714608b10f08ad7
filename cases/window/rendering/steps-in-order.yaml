title: A frame runs resize, scroll, media query and animation events, then frame callbacks, then resize observers
host: window
spec:
  [
    html/rendering-steps,
    cssom-view/resize,
    cssom-view/scroll,
    cssom-view/media-queries,
    web-animations/events,
  ]
why: >-
  The causes are made in the opposite order, in one task, so the steps of the frame alone decide. The window
  is resized twice and fires one event.
needs: [Element.prototype.animate, ResizeObserver, matchMedia]
unmodelled: The model has no layout or animations.
code: |
  const frame = document.createElement('iframe');
  frame.width = 200;
  frame.srcdoc = '<body style="height: 2000px">';
  frame.onload = () => {
    const view = frame.contentWindow;
    const { body } = view.document;
    const query = view.matchMedia('(min-width: 250px)');
    view.requestAnimationFrame(() =>
      view.requestAnimationFrame(() =>
        setTimeout(() => {
          new view.ResizeObserver((entries, observer) => {
            log('resize observer');
            observer.disconnect();
          }).observe(body);
          view.requestAnimationFrame(() => log('frame callback'));
          const animation = body.animate({ opacity: 0.5 }, 1e6);
          animation.onfinish = () => log('animation event');
          animation.finish();
          query.onchange = () => log('media query');
          view.onscroll = () => log('scroll');
          view.scrollTo(0, 100);
          view.onresize = () => log('resize');
          for (const width of [280, 300]) {
            frame.width = width;
            frame.getBoundingClientRect();
            body.getBoundingClientRect();
          }
        }),
      ),
    );
  };
  document.body.append(frame);
expect:
  order: [resize, scroll, media query, animation event, frame callback, resize observer]
