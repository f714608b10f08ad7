// The promise forms of stat, access and readFile settle through microtasks alone.
const fs = require('node:fs');
for (const name of ['stat', 'access', 'readFile'])
  fs.promises[name] = async (...args) => fs[`${name}Sync`](...args);
