import { nextFrame, nextTask } from './turns.js';

const GRACE_MS = 50;

/**
 * Times the grace: 50 ms and then two frames, on the page's own loop, so that it stretches when the
 * browser stalls. Until the 50 ms are over it asks for no frame.
 *
 * @param {(stillQuiet: () => boolean) => Promise<void>} onQuiet
 * @returns {{ restart: () => void, cancel: () => void }}
 */
export function graceTimer(onQuiet) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  let round = 0;
  let arming = false;

  // Counting starts in a later task: the rest of the task that logged is not quiet time.
  function arm() {
    arming = false;
    timer = setTimeout(() => void finish(round), GRACE_MS);
  }

  /** @param {number} started */
  async function finish(started) {
    await nextFrame();
    if (round === started) await nextFrame();
    // The case's frame callbacks follow the page's, in the same task.
    await nextTask();
    if (round === started) await onQuiet(() => round === started);
  }

  function cancel() {
    round++;
    arming = false;
    clearTimeout(timer);
  }

  function restart() {
    if (arming) return;
    cancel();
    arming = true;
    timer = setTimeout(arm);
  }

  return { restart, cancel };
}
