title: A module that fails after an await rejects the import at once, and its siblings go on
host: ecmascript
spec: [ecmascript/module-rejection, ecmascript/module-async-dependency, ecmascript/dynamic-import]
why: The importer never runs. The rejection does not wait for the sibling, which here resumes only because of it.
module: true
code: |
  import { open } from './gate.mjs';
  import('./root.mjs').then(null, () => {
    log('rejected');
    open();
  });
files:
  root.mjs: |
    import './fails.mjs';
    import './sibling.mjs';
    log('root');
  fails.mjs: |
    await 0;
    throw new Error('boom');
  sibling.mjs: |
    import { opened } from './gate.mjs';
    await opened;
    log('sibling end');
  gate.mjs: |
    export let open;
    export const opened = new Promise((resolve) => (open = resolve));
expect:
  order: [rejected, sibling end]
