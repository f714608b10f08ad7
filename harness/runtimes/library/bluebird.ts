import { promiseLibrary } from './promise-library.js';

export default promiseLibrary({
  title: 'Bluebird',
  hosts: ['ecmascript'],
  installer: 'installBluebird',
  how: 'Assigned to the global Promise, with its default scheduler',
});
