import { runInPage } from './in-page.js';

/**
 * Runs a saved program, and shows its labels in the page. With no expectation to end it, a case on an
 * HTML host runs until the page is closed.
 *
 * @param {Omit<import('../messages.js').RunCommand, 'kind'>} saved
 */
export async function runByHand({ program, scope, layout, clickTarget }) {
  const status = document.body.appendChild(document.createElement('p'));
  const list = document.body.appendChild(document.createElement('ol'));
  status.textContent = clickTarget ? `Click #${clickTarget} in the frame below.` : 'The labels so far:';
  /** @type {string[]} */
  const unshown = [];
  // Not at each label: a change to the page would ask for a frame in the middle of the case.
  setInterval(() => {
    for (const label of unshown.splice(0)) list.appendChild(document.createElement('li')).append(label);
  }, 250);

  const watch = {
    signal: new AbortController().signal,
    started() {},
    label: (/** @type {string} */ text) => void unshown.push(text),
    mayEnd: () => false,
  };
  const ending = await runInPage(program, watch, { scope, layout });
  status.textContent = Object.values(ending).join(': ');
}
