title: A module that exports then has it called before import() settles
host: ecmascript
spec: [ecmascript/dynamic-import, ecmascript/then-lookup, ecmascript/thenable-job]
why: The promise is resolved with the namespace, which is then a thenable like any other.
code: |
  import('./module.mjs').then(log, () => log('rejected'));
files:
  module.mjs: |
    export function then(resolve) {
      log('then called');
      resolve('its value');
    }
    log('module');
expect:
  order: [module, then called, its value]
