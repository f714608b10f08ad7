// unhandledrejection listeners are called from a second task, behind others of the same task source.
const add = addEventListener;
window.addEventListener = (type, listener, options) => {
  if (type !== 'unhandledrejection') return add(type, listener, options);
  add(
    type,
    (event) => {
      event.preventDefault();
      const details = document.createElement('details');
      details.ontoggle = () => listener(event);
      details.open = true;
    },
    options,
  );
};
