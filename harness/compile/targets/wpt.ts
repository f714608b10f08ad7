import { posix } from 'node:path';
import { guestCall } from '../guest.js';
import { withPrelude } from '../standalone.js';
import { page, whyNotInPage } from './in-page.js';
import type { Subject, Target } from './target.js';
import { settingsOf } from './text.js';

const PAGE_GUEST = new URL('./guest/page.js', import.meta.url);
const GUEST = new URL('./guest/wpt.js', import.meta.url);
const SCRIPTS = ['testharness', 'testharnessreport'].map(
  (name) => `<script src="/resources/${name}.js"></script>`,
);

/** What the case needs beside its page, and the one of these files that the page loads. */
function supportOf(subject: Subject): { entry?: string; files: Record<string, string> } {
  const { program } = subject;
  if (program.host === 'worker') {
    const { entry, files } = withPrelude(
      program,
      guestCall(PAGE_GUEST, 'prepareWorker', settingsOf(subject)),
    );
    // Not every server knows `.cjs` for JavaScript.
    const { [entry]: script = '', ...others } = files;
    return { entry: `${entry}.js`, files: { ...others, [`${entry}.js`]: script } };
  }
  if (Object.keys(program.files).length === 0) return { files: {} };
  return { entry: 'empty-frame.html', files: { ...program.files, 'empty-frame.html': '<!doctype html>\n' } };
}

export const wpt: Target = {
  whyNot: whyNotInPage,
  filesOf(subject) {
    const { id } = subject.testCase;
    const { entry, files } = supportOf(subject);
    // The runners take nothing below `support/` for a test.
    const folder = posix.join(posix.dirname(id), 'support', posix.basename(id));
    const url = entry && `support/${encodeURIComponent(posix.basename(id))}/${entry}`;
    return {
      [`${id}.html`]: page(subject, {
        scripts: SCRIPTS,
        guest: GUEST,
        call: 'testForWpt(window, test);',
        url,
      }),
      ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text])),
    };
  },
  usage: (folder) => `wpt-runner ${folder}, or copy it into a web-platform-tests checkout`,
};
