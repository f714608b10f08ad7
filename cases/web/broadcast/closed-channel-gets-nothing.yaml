title: A channel that is closed gets no message that is still queued for it
host: web
spec: [html/broadcast-close, html/broadcast-order, html/task-source-order]
why: The task looks at the channel when it runs, so the oldest receiver can still stop the next.
code: |
  const [sender, closer, closed, last] = [1, 2, 3, 4].map(() => new BroadcastChannel('closed-channel'));
  closer.onmessage = () => {
    log('closer');
    closed.close();
  };
  closed.onmessage = () => log('closed channel');
  last.onmessage = () => log('last');
  sender.postMessage(null);
expect:
  order: [closer, last]
