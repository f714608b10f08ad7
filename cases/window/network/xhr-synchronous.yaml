title: A synchronous request skips states 2 and 3, and lets nothing else run while it waits
host: window
spec: [xhr/synchronous, html/pause]
why: The loop is paused and not spun, so even the microtask waits for the end of the script.
needs: [http-server]
unmodelled: The model has no network.
code: |
  setTimeout(() => log('timer'), 0);
  queueMicrotask(() => log('microtask'));
  const request = new XMLHttpRequest();
  request.onreadystatechange = () => log(`state ${request.readyState}`);
  request.onload = request.onloadend = ({ type }) => log(type);
  request.open('GET', 'data.txt', false);
  request.send();
  log('returned');
files:
  data.txt: |
    text
expect:
  order: [state 1, state 4, load, loadend, returned, microtask, timer]
