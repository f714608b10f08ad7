title: A callback requested by a task joins the frame that is still to come
host: window
spec: [html/frame-callback-order, html/rendering-task, html/rendering-opportunity]
why: >-
  If the timer comes before the frame, both callbacks run in that frame and the message cannot come between
  them. Otherwise the second has a frame of its own.
code: |
  addEventListener('message', () => log('message'));
  requestAnimationFrame(() => {
    log('first callback');
    postMessage(null, '*');
  });
  setTimeout(() => {
    log('timer');
    requestAnimationFrame(() => log('second callback'));
  }, 0);
expect:
  oneOf:
    - [timer, first callback, second callback, message]
    - [first callback, timer, second callback, message]
    - [first callback, timer, message, second callback]
    - [first callback, message, timer, second callback]
