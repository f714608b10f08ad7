// Starts the bundled command. It is a plain script, since Node 20 keeps compiled code for nothing else.
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const BUNDLE = path.join(__dirname, '..', 'command', 'main.js');

/** The build compiles the bundle for its own Node. Any other Node compiles it at each start. */
const CODE_CACHE = `${BUNDLE}.${process.platform}-${process.arch}-${process.version}.cache`;

function cachedCode() {
  try {
    return readFileSync(CODE_CACHE);
  } catch {
    return undefined;
  }
}

function compileCommand() {
  // The name is stored in the cache, so it is no path of the machine that built it.
  const filename = 'tickcheck/dist/command/main.js';
  return new Script(readFileSync(BUNDLE, 'utf8'), { filename, cachedData: cachedCode() });
}

function launch(script = compileCommand()) {
  script.runInThisContext()(require, pathToFileURL(BUNDLE).href);
}

module.exports = { CODE_CACHE, compileCommand, launch };
