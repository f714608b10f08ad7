import type { Guest } from '../../bridge.js';
import { newDOMException } from '../webidl/dom-exception.js';
import { fireAnEvent } from './dispatch.js';
import { Target } from './target.js';

/** https://dom.spec.whatwg.org/#interface-AbortSignal */
export class Signal extends Target {
  abortReason: Guest;
  readonly abortAlgorithms = new Set<() => void>();
  /** Absent unless the signal is dependent. */
  sourceSignals: Set<Signal> | undefined;
  readonly dependentSignals = new Set<Signal>();

  get aborted(): boolean {
    return this.abortReason !== undefined;
  }

  setAbortReason(reason: Guest): void {
    this.abortReason = reason === undefined ? newDOMException(this.global, 'AbortError') : reason;
  }
}

/** https://dom.spec.whatwg.org/#abortsignal-signal-abort */
export function signalAbort(signal: Signal, reason: Guest): void {
  signal.global.run.reach('dom/signal-abort');
  if (signal.aborted) return;
  signal.setAbortReason(reason);
  const dependentSignalsToAbort = [...signal.dependentSignals].filter((dependent) => !dependent.aborted);
  for (const dependent of dependentSignalsToAbort) dependent.abortReason = signal.abortReason;
  runTheAbortSteps(signal);
  for (const dependent of dependentSignalsToAbort) runTheAbortSteps(dependent);
}

/** https://dom.spec.whatwg.org/#run-the-abort-steps */
function runTheAbortSteps(signal: Signal): void {
  for (const algorithm of signal.abortAlgorithms) algorithm();
  signal.abortAlgorithms.clear();
  fireAnEvent('abort', signal);
}

/** https://dom.spec.whatwg.org/#create-a-dependent-abort-signal, from its second step */
export function createADependentAbortSignal<Result extends Signal>(
  signals: readonly Signal[],
  resultSignal: Result,
): Result {
  resultSignal.global.run.reach('dom/dependent-signals');
  resultSignal.abortReason = signals.find((signal) => signal.aborted)?.abortReason;
  if (resultSignal.aborted) return resultSignal;
  resultSignal.sourceSignals = new Set(signals.flatMap((signal) => [...(signal.sourceSignals ?? [signal])]));
  for (const source of resultSignal.sourceSignals) source.dependentSignals.add(resultSignal);
  return resultSignal;
}
