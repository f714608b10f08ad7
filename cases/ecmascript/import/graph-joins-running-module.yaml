title: A graph that is imported later waits for a shared module that is still awaiting
host: ecmascript
spec: [ecmascript/module-async-dependency, ecmascript/module-ancestors, ecmascript/dynamic-import]
why: The shared module starts the second import itself, and ends only after the walk of that graph has passed it.
reports:
  - https://github.com/oven-sh/bun/pull/30262
code: |
  import('./slow.mjs');
files:
  slow.mjs: |
    import { opened } from './gate.mjs';
    import('./late.mjs');
    await opened;
    log('slow end');
  late.mjs: |
    import './slow.mjs';
    import './opener.mjs';
    log('late importer');
  opener.mjs: |
    import { open } from './gate.mjs';
    log('sibling');
    open();
  gate.mjs: |
    export let open;
    export const opened = new Promise((resolve) => (open = resolve));
expect:
  order: [sibling, slow end, late importer]
