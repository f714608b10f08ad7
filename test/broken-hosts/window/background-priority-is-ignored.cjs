// A background task is queued like a user-visible one.
const postTask = scheduler.postTask.bind(scheduler);
scheduler.postTask = (callback, options) =>
  postTask(callback, options?.priority === 'background' ? { ...options, priority: 'user-visible' } : options);
