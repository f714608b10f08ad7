title: A frame visits sibling documents in tree order
host: window
spec: [html/rendering-document-order, html/rendering-steps]
why: >-
  The callbacks are requested in the opposite order. A browser may leave any document out of a frame, so only
  the children between the parent's frame callback and its resize observer count, which share one.
code: |
  const frames = [0, 1, 2, 3, 4].map(() => document.body.appendChild(document.createElement('iframe')));
  const removeFrames = () => frames.forEach((frame) => frame.remove());
  let last;
  for (const place of [4, 3, 2, 1, 0]) {
    frames[place].contentWindow.requestAnimationFrame(() => {
      if (last === undefined) return removeFrames();
      if (place < last) log('out of order');
      last = place;
    });
  }
  requestAnimationFrame(() => (last = 0));
  new ResizeObserver((entries, observer) => {
    observer.disconnect();
    removeFrames();
    log('frame ends');
  }).observe(document.body);
expect:
  order: [frame ends]
