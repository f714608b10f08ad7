title: The import() of an async module that fails is rejected before that of a module that waited for it
host: ecmascript
spec: [ecmascript/module-rejection, ecmascript/dynamic-import, ecmascript/jobs-in-order]
why: Failure spreads in the same direction as success. Earlier editions rejected the importer first.
code: |
  import('./slow.mjs').then(null, () => log('dependency'));
files:
  slow.mjs: |
    import { opened } from './gate.mjs';
    import('./importer.mjs').then(null, () => log('importer'));
    await opened;
    throw new Error('boom');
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
