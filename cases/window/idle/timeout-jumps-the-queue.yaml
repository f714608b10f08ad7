title: A callback whose timeout has passed may run while tasks are queued, and runs only once
host: window
spec: [idle/timeout, html/idle-period, idle/callback-order]
why: >-
  Before the message it can only have timed out. Afterwards either way is open, and the last callback shows
  that it is not called again.
code: |
  addEventListener('message', () => log('message'));
  requestIdleCallback(
    ({ didTimeout }) => {
      log(didTimeout ? 'timed out' : 'idle');
      requestIdleCallback(() => log('last callback'));
    },
    { timeout: 1 },
  );
  spin(5);
  postMessage(null, '*');
expect:
  oneOf:
    - [timed out, message, last callback]
    - [message, timed out, last callback]
    - [message, idle, last callback]
