// hashchange listeners are called from a microtask of the navigation.
const add = addEventListener;
window.addEventListener = (type, listener, options) => {
  if (type !== 'hashchange') return add(type, listener, options);
  add('popstate', (event) => queueMicrotask(() => listener(event)), options);
};
