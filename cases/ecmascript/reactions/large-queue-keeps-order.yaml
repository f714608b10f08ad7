title: The queue keeps its order when it grows while it is being run
host: ecmascript
spec: [ecmascript/jobs-in-order]
why: Queues are often ring buffers, or are compacted every 1,024 jobs. Here each job queues two more, and
  checks that it is next.
code: |
  let queued = 0;
  let ran = 0;
  function queue() {
    const place = queued++;
    Promise.resolve().then(() => {
      if (place !== ran++) log('out of order');
      if (queued < 1100) {
        queue();
        queue();
      }
      if (ran === queued) log('all ran');
    });
  }
  queue();
expect:
  order: [all ran]
