title: An aborted request jumps to state 4 inside abort(), and falls back to 0 without an event
host: window
spec: [xhr/abort]
why: The events of an abort are not queued. The states in between are never reached.
needs: [http-server]
unmodelled: The model has no network.
code: |
  const request = new XMLHttpRequest();
  request.open('GET', 'data.txt');
  request.send();
  request.onreadystatechange = () => log(`state ${request.readyState}`);
  request.onabort = request.onloadend = ({ type }) => log(type);
  request.abort();
  log(`returned in state ${request.readyState}`);
files:
  data.txt: |
    text
expect:
  order: [state 4, abort, loadend, returned in state 0]
