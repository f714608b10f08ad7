title: An element's queued event comes after the script and all its microtasks
host: window
spec: [html/task-runs-to-completion, html/checkpoint-drains]
why: Emulators are tempted to fire these at once, or from a promise.
unmodelled: The model has no dialogs or images.
code: |
  queueMicrotask(() => queueMicrotask(() => queueMicrotask(() => log('nested microtask'))));
each:
  dialog-close:
    spec: [html/dialog-close]
    needs: [HTMLDialogElement.prototype.show]
    code: |
      const dialog = document.body.appendChild(document.createElement('dialog'));
      dialog.onclose = () => log('event');
      dialog.show();
      dialog.close();
  image-error:
    spec: [html/image-load]
    needs: [createImageBitmap]
    code: |
      const image = new Image();
      image.onerror = () => log('event');
      image.src = 'data:,';
expect:
  order: [nested microtask, event]
