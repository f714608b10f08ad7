title: A module that awaits holds up its importer, but not its sibling
host: ecmascript
spec: [ecmascript/module-async-dependency, ecmascript/module-order]
why: The walk goes on at the first await. Bundlers that join modules into one file run the sibling late.
reports:
  - https://github.com/evanw/esbuild/issues/253
module: true
code: |
  import './slow.mjs';
  import './sibling.mjs';
  log('entry');
files:
  slow.mjs: |
    log('slow start');
    await 0;
    log('slow end');
  sibling.mjs: |
    log('sibling');
expect:
  order: [slow start, sibling, slow end, entry]
