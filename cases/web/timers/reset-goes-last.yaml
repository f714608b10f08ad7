title: A timer that is cleared and set again takes a new place
host: web
spec: [html/timer-clear, html/timer-order, html/task-source-order]
why: >-
  This is how debouncing works. Nothing of the old timer's place survives, even though the callback and the
  delay are the same.
code: |
  const debounced = () => log('debounced');
  const id = setTimeout(debounced, 5);
  setTimeout(() => log('other'), 5);
  clearTimeout(id);
  setTimeout(debounced, 5);
expect:
  order: [other, debounced]
