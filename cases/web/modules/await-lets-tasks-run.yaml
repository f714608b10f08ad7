title: Tasks run while a module waits at a top-level await
host: web
spec: [html/timer-order, html/checkpoint-after-task, ecmascript/await]
why: >-
  The module is suspended like an async function, and resumes in the checkpoint of the timer that it waits
  for.
module: true
code: |
  setTimeout(() => log('earlier timer'), 0);
  const slept = new Promise((resolve) => setTimeout(resolve, 0));
  setTimeout(() => log('later timer'), 0);
  await slept;
  log('module resumes');
expect:
  order: [earlier timer, module resumes, later timer]
