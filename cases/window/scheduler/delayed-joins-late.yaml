title: A delayed task takes its place when its delay is over, not when it is posted
host: window
spec: [scheduling/delay, scheduling/priority-order]
why: >-
  The two delayed tasks keep their order. The undelayed one usually comes first, but a stall can let them
  join the queue before it is posted.
code: |
  scheduler.postTask(() => log('first delayed'), { delay: 5 });
  scheduler.postTask(() => log('second delayed'), { delay: 5 });
  scheduler.postTask(() => log('undelayed'));
expect:
  before:
    - [first delayed, second delayed]
    - [undelayed]
