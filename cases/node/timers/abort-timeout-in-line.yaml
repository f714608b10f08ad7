title: AbortSignal.timeout takes its turn among the timers of the same delay
host: node
spec: [node/abort-timeout-is-timer, node/timer-list-fifo]
why: It is an ordinary timer in the same list.
reports:
  - https://github.com/oven-sh/bun/pull/34895
needs: [AbortSignal.timeout]
code: |
  setTimeout(() => log('first timer'), 2);
  AbortSignal.timeout(2).addEventListener('abort', () => log('abort'));
  setTimeout(() => log('second timer'), 2);
  spin(4);
expect:
  order: [first timer, abort, second timer]
