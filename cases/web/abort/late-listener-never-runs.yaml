title: A listener added to a signal that is already aborted never runs
host: web
spec: [dom/signal-abort, html/timer-task]
why: Unlike a promise, a signal does not replay its event, in a microtask or later.
code: |
  function listenLate(signal) {
    signal.addEventListener('abort', () => log('abort event'));
    log(signal.aborted ? 'aborted' : 'not aborted');
    setTimeout(() => log('timer'), 0);
  }
  const controller = new AbortController();
  controller.abort();
each:
  controller: listenLate(controller.signal);
  any:
    spec: [dom/dependent-signals]
    code: |
      listenLate(AbortSignal.any([controller.signal]));
expect:
  order: [aborted, timer]
