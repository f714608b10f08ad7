title: A timer that is due when an ES module entry ends runs before an immediate
host: node
spec: [node/module-entry-before-loop, node/timers-before-first-poll]
why: The module runs before the loop does. Node 20 read it asynchronously, and so ran it from the poll phase.
module: true
code: |
  setImmediate(() => log('immediate'));
  setTimeout(() => log('timer'), 1);
  spin(3);
expect:
  order: [timer, immediate]
