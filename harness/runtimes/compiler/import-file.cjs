// Kept out of the command's bundle, which is a cached script and so has no import() of its own.
const { pathToFileURL } = require('node:url');

/** @type {(file: string) => Promise<unknown>} */
exports.importFile = (file) => import(pathToFileURL(file).href);
