title: A request passes through its ready states in order, the later ones from tasks
host: window
spec: [xhr/states, html/checkpoint-after-callback]
why: >-
  State 0 has no event. State 3 is reported for each piece of the body that arrives, so the case logs only
  changes.
needs: [http-server]
unmodelled: The model has no network.
code: |
  const request = new XMLHttpRequest();
  let state = request.readyState;
  log(`state ${state}`);
  request.onreadystatechange = () => {
    if (request.readyState !== state) log(`state ${(state = request.readyState)}`);
  };
  for (const type of ['loadend', 'load', 'loadstart']) request.addEventListener(type, () => log(type));
  request.open('GET', 'data.txt');
  request.send();
  queueMicrotask(() => log('microtask'));
files:
  data.txt: |
    text
expect:
  order: [state 0, state 1, loadstart, microtask, state 2, state 3, state 4, load, loadend]
