/** Importing a name that is not exported is a SyntaxError too, but the case's fault. */
const MISSING_EXPORT = /provide an export|binding name|import not found/i;

/**
 * Tells an exception of the case's from something that the browser cannot do.
 *
 * @param {import('./layout.js').Program} program
 * @param {string} message
 * @param {{ begun: boolean, served: boolean }} run
 * @returns {import('../../runtime.js').Ending}
 */
export function diagnose(program, message, { begun, served }) {
  const unparsed = program.module
    ? !begun && message.includes('SyntaxError') && !MISSING_EXPORT.test(message)
    : !parses(program.code);
  // Without a server there may be no origin to keep storage in, and no URL for history to change.
  const denied = !served && message.includes('SecurityError');
  if (!unparsed && !denied) return { kind: 'error', message };
  // Chromium names the call with which the harness ran the script.
  return {
    kind: 'unsupported',
    reason: message.replace(/Failed to execute '(append|importScripts)' on '\w+': /, ''),
  };
}

/** @param {string} script */
function parses(script) {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- compiled, never called
    Function(script.replace(/^#!/, '//'));
    return true;
  } catch (error) {
    return !(error instanceof SyntaxError);
  }
}
