title: The import() of an async module is fulfilled before that of a module that waited for it
host: ecmascript
spec: [ecmascript/module-ancestors, ecmascript/dynamic-import, ecmascript/jobs-in-order]
why: Both are under way when the gate opens, and both promises are settled in one job, from the dependency up.
code: |
  import('./slow.mjs').then(() => log('dependency'));
files:
  slow.mjs: |
    import { opened } from './gate.mjs';
    import('./importer.mjs').then(() => log('importer'));
    await opened;
  importer.mjs: |
    import './slow.mjs';
    import './opener.mjs';
  opener.mjs: |
    import { open } from './gate.mjs';
    open();
  gate.mjs: |
    export let open;
    export const opened = new Promise((resolve) => (open = resolve));
expect:
  order: [dependency, importer]
