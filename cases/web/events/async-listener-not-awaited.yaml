title: A dispatch does not wait for an async listener
host: web
spec: [dom/dispatch-is-synchronous, html/no-checkpoint-under-script, ecmascript/await]
why: The listener returns at its first await, so what it does afterwards is too late to stop the event.
code: |
  const target = new EventTarget();
  target.addEventListener('ping', async function (event) {
    await null;
    event.stopImmediatePropagation();
    log('first resumes');
  });
  target.addEventListener('ping', () => log('second'));
  target.dispatchEvent(new Event('ping'));
  log('returned');
expect:
  order: [second, returned, first resumes]
