title: A mutation observer runs in the microtask queued by the mutation
host: window
spec: [dom/mutation-microtask, html/microtask-order, html/promise-job-is-microtask, html/timer-task]
why: It takes its turn between the reactions queued before and after the change, well ahead of the timer.
reports:
  - https://github.com/capricorn86/happy-dom/issues/1880
code: |
  const element = document.createElement('p');
  const text = element.appendChild(document.createTextNode('old'));
  new MutationObserver(() => log('observer')).observe(element, {
    attributes: true,
    childList: true,
    characterData: true,
    subtree: true,
  });
  function around(mutate) {
    // A later task, as building the element above has already queued the microtask.
    setTimeout(() => {
      setTimeout(() => log('timer'), 0);
      Promise.resolve().then(() => log('reaction before'));
      mutate();
      Promise.resolve().then(() => log('reaction after'));
    }, 0);
  }
each:
  attribute: around(() => element.setAttribute('title', 'new'));
  child: around(() => element.appendChild(document.createElement('b')));
  text: around(() => (text.data = 'new'));
expect:
  order: [reaction before, observer, reaction after, timer]
