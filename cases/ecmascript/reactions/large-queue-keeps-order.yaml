title: The queue keeps its order when it grows while it is being run
host: ecmascript
spec: [ecmascript/jobs-in-order]
why: A queue is often a ring buffer, which must be unwrapped when it grows. Here each job queues two more, and
  checks that it is next.
code: |
  let queued = 0;
  let ran = 0;
  function queue() {
    const place = queued++;
    Promise.resolve().then(() => {
      if (place !== ran++) log('out of order');
      if (queued < 150) {
        queue();
        queue();
      }
      if (ran === queued) log('all ran');
    });
  }
  queue();
expect:
  order: [all ran]
