title: Aborting a task's signal rejects the continuation that it is waiting for
host: window
spec: [scheduling/yield-inherits, scheduling/abort]
why: The continuation takes over the task's signal, so the work stops at its yield.
code: |
  const controller = new TaskController();
  scheduler.postTask(
    () => {
      scheduler.yield().then(
        () => log('continuation'),
        () => log('continuation rejected'),
      );
      scheduler.postTask(
        () => {
          controller.abort();
          log('aborted');
        },
        { priority: 'user-blocking' },
      );
    },
    { signal: controller.signal },
  );
expect:
  order: [aborted, continuation rejected]
