title: A checkbox fires input and change after all the listeners of its click
host: window
spec: [html/checkbox-activation, dom/activation-behavior, html/synthetic-click]
why: >-
  Activation follows the whole dispatch, inside click(). The second click is cancelled on its way up, so
  nothing follows it.
code: |
  const box = document.body.appendChild(document.createElement('input'));
  box.type = 'checkbox';
  for (const type of ['change', 'input', 'click']) document.body.addEventListener(type, () => log(type));
  box.click();
  document.body.onclick = (event) => event.preventDefault();
  box.click();
  log('script end');
expect:
  order: [click, input, change, click, script end]
