#!/usr/bin/env node
// CommonJS, by the package.json beside it, since starting Node's module loader costs time.
require('../dist/cli/launch.cjs').launch();
