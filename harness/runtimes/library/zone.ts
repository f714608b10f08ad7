import { promiseLibrary } from './promise-library.js';

export default promiseLibrary({
  title: 'zone.js',
  hosts: ['ecmascript', 'web'],
  installer: 'installZone',
  how: 'zone.js/node with its default patches, in the root zone',
});
