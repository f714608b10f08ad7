title: A user's click and a timer may run in either order
host: window
spec: [html/task-queue-choice, html/user-interaction-task]
why: Browsers tend to favour input, but nothing makes them. Both come after the script's microtasks.
needs: [trusted-click]
code: |
  const button = document.body.appendChild(document.createElement('button'));
  button.id = 'click-me';
  button.onclick = () => log('click');
  setTimeout(() => log('timer'), 0);
  queueMicrotask(() => log('microtask'));
expect:
  before:
    - [microtask, click]
    - [microtask, timer]
