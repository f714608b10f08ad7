title: A listener added further along the path hears the event that is under way
host: window
spec: [dom/event-path]
why: >-
  Each target's list is copied only when the event gets there. This is why a menu that opens on a click can
  close on the same click.
code: |
  const button = document.body.appendChild(document.createElement('button'));
  button.addEventListener('click', () => {
    document.body.addEventListener('click', () => log('menu closes'));
    log('menu opens');
  });
  button.click();
expect:
  order: [menu opens, menu closes]
