// Saves the code that V8 compiles for a short run, so that later starts need not compile it.
import { setFlagsFromString } from 'node:v8';
import writeFileAtomic from 'write-file-atomic';
import { CODE_CACHE, compileCommand, launch } from '../dist/cli/launch.cjs';

/** It reads all kinds of syntax, and runs a few cases each in realms and in processes. */
const SAMPLE = ['ecmascript', 'node/tick', '--shard', '1/12'];

const script = compileCommand();
process.on('exit', () => {
  // V8 refuses code that was saved under other flags, and a run starts by turning this one off.
  setFlagsFromString('--opt');
  writeFileAtomic.sync(CODE_CACHE, script.createCachedData(), { fsync: false });
});
process.argv.splice(2, Infinity, 'run', '--runtime', 'node', ...SAMPLE);
launch(script);
