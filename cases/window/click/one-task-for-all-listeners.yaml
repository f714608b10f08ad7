title: No task runs between the listeners of a user's click
host: window
spec:
  [
    html/user-interaction-task,
    html/task-runs-to-completion,
    html/checkpoint-after-callback,
    dom/mutation-microtask,
  ]
why: The mutation observer gets in between the two listeners, as a microtask. The overdue timer does not.
needs: [trusted-click]
code: |
  const button = document.body.appendChild(document.createElement('button'));
  button.id = 'click-me';
  new MutationObserver(() => log('observer')).observe(button, { attributes: true });
  button.addEventListener('click', () => {
    log('first listener');
    setTimeout(() => log('timer'), 0);
    button.setAttribute('title', 'clicked');
    spin(5);
  });
  button.addEventListener('click', () => log('second listener'));
expect:
  order: [first listener, observer, second listener, timer]
