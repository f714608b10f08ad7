title: A thenable's callback queues the reactions within the call
host: ecmascript
spec:
  - ecmascript/thenable-job
  - ecmascript/resolve-value
  - ecmascript/trigger-reactions
  - ecmascript/jobs-in-order
why: So the reaction runs between the jobs that the thenable queues just before and just after calling back.
code: |
  Promise.resolve({
    then(resolve) {
      Promise.resolve().then(() => log('queued before'));
      resolve();
      Promise.resolve().then(() => log('queued after'));
    },
  }).then(() => log('fulfilled'));
expect:
  order: [queued before, fulfilled, queued after]
