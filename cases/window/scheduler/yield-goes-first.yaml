title: A continuation runs before older tasks of its priority, and after those of a higher one
host: window
spec: [scheduling/yield-continuation, scheduling/priority-order]
why: >-
  Yielding lets urgent work in without sending the caller to the back of the queue, so it does not let its
  equals run.
reports:
  - https://github.com/WICG/scheduling-apis/issues/86
code: |
  scheduler.postTask(() => log('user-visible'));
  scheduler.yield().then(() => log('continuation'));
  scheduler.postTask(() => log('user-blocking'), { priority: 'user-blocking' });
expect:
  order: [user-blocking, continuation, user-visible]
