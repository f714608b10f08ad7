title: click() does nothing while a click() on the same element is in progress
host: window
spec: [html/synthetic-click]
why: >-
  The inner call is dropped and not put off. The one in the microtask comes after the first has returned, so
  it counts.
code: |
  const button = document.createElement('button');
  let clicks = 0;
  button.onclick = () => {
    log(`click ${++clicks}`);
    if (clicks > 1) return;
    button.click();
    log('inner call returned');
    queueMicrotask(() => button.click());
  };
  button.click();
expect:
  order: [click 1, inner call returned, click 2]
