title: A listener's microtask is in time to stop a user's click from bubbling
host: window
spec: [html/user-interaction-task, html/checkpoint-after-callback, dom/stop-propagation]
why: The code after an await still runs inside the dispatch, which it never does for a scripted event.
needs: [trusted-click]
code: |
  const button = document.body.appendChild(document.createElement('button'));
  button.id = 'click-me';
  button.addEventListener('click', async (event) => {
    await null;
    event.stopPropagation();
    log('stopped');
    setTimeout(() => log('timer'), 0);
  });
  document.body.addEventListener('click', () => log('body'));
expect:
  order: [stopped, timer]
