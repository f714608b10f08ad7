import type { Program } from '../../compile/program.js';
import { fitsBareRealm } from '../browser/traces.js';
import { onNode, type SetUp } from '../library/on-node.js';
import { realmsIn } from '../process/realms.js';
import type { Adapter, Runtime, RuntimeContext, RuntimeRequest } from '../runtime.js';

/** How far one advance goes: past any timer that a case would wait for on a real clock. */
export const SPAN_MS = 60_000;

export const ADVANCED_AFTER_SCRIPT = `Advanced with tick(${SPAN_MS}) as the script's last statement, and again only while a message port is open`;

const GUEST = new URL('./guest/clocks.js', import.meta.url);

export interface FoundClock {
  version: string;
  /** What is faked and how it is advanced, for the report. */
  how: string;
  /** The package's. */
  folder?: string;
  node?: string;
}

export interface FakeClock {
  title: string;
  /** The function of guest/clocks.js that installs it. */
  installer: string;
  /** Whether the script's last statement advances it. */
  synchronous: boolean;
  find(request: RuntimeRequest, context: RuntimeContext): Promise<FoundClock>;
}

/** Of ECMA-262's globals, a fake clock replaces `Date` alone. */
const cannotSeeClock = (program: Program) => fitsBareRealm(program) && !/\bDate\b/.test(program.code);

export function fakeClock(clock: FakeClock): Adapter {
  return {
    title: clock.title,
    family: 'fake clock',
    hosts: ['ecmascript', 'web'],
    async open(request, context): Promise<Runtime> {
      const { version, how, folder, node = process.execPath } = await clock.find(request, context);
      const setUp: SetUp = {
        guest: GUEST,
        name: clock.installer,
        settings: { folder, span: SPAN_MS },
        epilogue: clock.synchronous ? '$tickcheckAdvance();' : undefined,
        node,
      };
      const processes = await onNode(request, context, setUp);
      const realms = realmsIn(node, request, context);
      return {
        version,
        setup: `${how}; a process per run${realms ? ', or a bare vm realm for an ECMAScript script that can reach no timer or clock' : ''}.`,
        run: (program, watch) => (realms && cannotSeeClock(program) ? realms : processes).run(program, watch),
        save: processes.save,
        warmUp: realms?.warmUp,
        close: realms?.close,
      };
    },
  };
}
