import { promiseLibrary } from './promise-library.js';

export default promiseLibrary({
  title: 'core-js',
  hosts: ['ecmascript'],
  installer: 'installCoreJs',
  how: "core-js/stable/promise, forced with configurator({ usePolyfill: ['Promise'] })",
});
