// Messages that are posted to the window together are dispatched from one task.
const waiting = [];
window.postMessage = (data) => {
  waiting.push(data);
  setTimeout(() => {
    for (const message of waiting.splice(0))
      dispatchEvent(new MessageEvent('message', { data: message, source: window }));
  });
};
