title: During a worker's frame, a cancellation counts at once and a request waits for the next frame
host: worker
spec: [html/worker-rendering, html/frame-callback-cancel, html/frame-callback-snapshot]
why: The frame keeps to the handles that it found at its start, and skips those that have gone since.
code: |
  requestAnimationFrame(() => {
    cancelAnimationFrame(doomed);
    requestAnimationFrame(() => log('next frame'));
  });
  const doomed = requestAnimationFrame(() => log('cancelled callback'));
  requestAnimationFrame(() => log('first frame ends'));
expect:
  order: [first frame ends, next frame]
