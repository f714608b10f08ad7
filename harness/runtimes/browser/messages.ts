// What the harness and its page in a browser say to each other.
import type { Program } from '../../compile/program.js';
import type { Ending } from '../runtime.js';
import type { Point } from './guest/in-page.js';
import type { Layout, Scope } from './guest/layout.js';

export interface RunCommand {
  kind: 'run';
  program: Program;
  scope: Scope;
  layout?: Layout;
  /** Answers whether a file was asked for since its last answer. */
  loadingUrl?: string;
  /** The id of the element to click. */
  clickTarget?: string;
}

export type Command = RunCommand | { kind: 'stop' } | { kind: 'answer'; id: number; value: boolean };

export type Question = { about: 'may-end' } | { about: 'click'; point: Point };

export type Report =
  | { kind: 'started' }
  | { kind: 'label'; text: string }
  | { kind: 'question'; id: number; question: Question }
  /** An uncaught exception: the run goes on, but will end so. */
  | { kind: 'fault'; ending: Ending }
  | { kind: 'end'; ending: Ending }
  /** The page's loop turns, and it holds no program. `clean` is false when the last one left a trace. */
  | { kind: 'idle'; clean: boolean };

/** The line to one page. */
export interface Link {
  /** Brings the page up in a new tab. It reports `idle` once it is ready. */
  open(): Promise<void>;
  send(command: Command): void;
  /** Set by whoever listens now. `lost` comes last: the page crashed, closed or was navigated away. */
  onReport?: (report: Report | { kind: 'lost' }) => void;
  /** Puts a program's files on the page's server, in place of the last program's. */
  serve?(program: Program, scope: Scope): Pick<RunCommand, 'layout' | 'loadingUrl'>;
  close(): void;
}
