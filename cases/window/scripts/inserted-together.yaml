title: Scripts inserted by one call run in order, once all the nodes are in place
host: window
spec: [dom/post-connection-steps, html/script-inline]
why: The first script can see the second, and removes it before its turn.
code: |
  function script(text) {
    const element = document.createElement('script');
    element.textContent = text;
    return element;
  }
  window.doomed = script("log('removed script')");
  document.body.append(
    script("log('first script'); doomed.remove()"),
    doomed,
    script("log('last script')"),
  );
expect:
  order: [first script, last script]
