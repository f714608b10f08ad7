import type { Transcript } from './protocol.js';

const ERROR_LINE =
  /^((.+:\d+:\d+: )?error: |Uncaught |uncaught exception|Exception: |(\S+:\d+:\d+:? )?[\w.]*(Error|Exception)(:| \[|$))/;
const LONGEST_MESSAGE = 400;

/** Why a process died, in a line. It only explains a verdict: the exit status decides it. */
export function describeCrash(transcript: Transcript, status: number | null, signal: string | null): string {
  if (signal) return `killed by ${signal}`;
  const linesOf = (text: string) => text.split('\n').filter((line) => line.trim() !== '');
  const errors = linesOf(transcript.stderr);
  // Node shows a thrown value that is no Error below a caret.
  const caret = errors.findLastIndex((line) => /^\s*\^+\s*$/.test(line));
  const line =
    [...linesOf(transcript.stdout), ...errors].findLast((candidate) => ERROR_LINE.test(candidate)) ??
    (caret >= 0 ? errors[caret + 1] : errors.at(-1));
  const exit = `exit status ${status}`;
  return line === undefined ? exit : `${line.trim().slice(0, LONGEST_MESSAGE)} (${exit})`;
}
