// What the cases do not prove: corners that no runtime should be failed for, bad endings, and merging.
import { expect } from 'chai';
import { ordersOf, sourceOf } from './html-programs.js';

const CANCEL_ERRORS = `addEventListener('error', (event) => { event.preventDefault(); log('error'); });`;
const FRAME = `const child = document.body.appendChild(document.createElement('iframe')).contentWindow;`;

/** Title → host, code, the orders as the specs' steps give them, and any files. */
const PROGRAMS = {
  'goes on after an uncaught exception, and ends in error': [
    'web',
    `setTimeout(() => { throw new Error('boom'); }); setTimeout(() => log('next'));`,
    ['next (uncaught Error: boom)'],
  ],
  'leaves the exception of an error listener uncaught where the host need not be a browser': [
    'web',
    `addEventListener('error', (event) => { event.preventDefault(); throw new Error('inner'); });
     reportError(new Error('outer')); log('returned');`,
    ['returned (uncaught Error: inner)'],
  ],
  'ends in error only where the report of a rejection beats its handler': [
    'web',
    `const promise = Promise.reject(new Error('late')); setTimeout(() => promise.catch(() => log('caught')));`,
    ['caught', 'caught (unhandled rejection: Error: late)'],
  ],
  "lets a program keep, test and compare a timer's id": [
    'web',
    `const [id, other] = [setTimeout(() => log('cleared')), setTimeout(() => log('kept'))];
     log([typeof id, id > 0, id === other, new Set([id]).has(id), id ? 'set' : 'unset'].join(' '));
     clearTimeout([id][0]);`,
    ['number true false true set kept'],
  ],
  'lets polling by an interval end': [
    'web',
    `let done = false;
     setTimeout(() => { done = true; }, 50);
     const id = setInterval(() => { if (done) { clearInterval(id); log('done'); } }, 1);`,
    ['done'],
  ],
  'lets polling by messages end': [
    'window',
    `let done = false;
     setTimeout(() => { done = true; }, 50);
     onmessage = () => (done ? log('done') : postMessage(0));
     postMessage(0);`,
    ['done'],
  ],
  'rearms an interval at nesting level zero once a microtask has run': [
    'web',
    `let ticks = 0;
     const id = setInterval(() => {
       queueMicrotask(() => {});
       if (++ticks < 8) return;
       clearInterval(id);
       setTimeout(() => log('four'), 4);
       setTimeout(() => log('zero'), 0);
     });`,
    ['four zero', 'zero four'],
  ],
  'keeps apart the orders of a message and a timer whose callbacks write one variable': [
    'web',
    `let last, left = 2;
     const write = (name) => () => { last = name; if (--left === 0) log(last); };
     const { port1, port2 } = new MessageChannel();
     port2.onmessage = write('message');
     port1.postMessage(0);
     setTimeout(write('timer'));`,
    ['message', 'timer'],
  ],
  'tells an abort timeout that nobody hears from one that is still to come': [
    'web',
    `const signal = AbortSignal.timeout(5); setTimeout(() => log(signal.aborted), 5);`,
    ['false', 'true'],
  ],
  'lets a later idle timeout go first while the earlier need not be due': [
    'window',
    `requestIdleCallback(() => log('long'), { timeout: 50 }); requestIdleCallback(() => log('short'), { timeout: 1 });`,
    ['long short', 'short long'],
  ],
  'keeps an idle timeout behind one that a spin in another task may have made overdue': [
    'window',
    `let spun = false;
     requestIdleCallback(() => log('long'), { timeout: 5 });
     setTimeout(() => { spin(10); spun = true; });
     onmessage = () => requestIdleCallback(spun ? () => log('after') : () => log('before'), { timeout: 1 });
     postMessage(0);`,
    ['before long', 'long after', 'long before'],
  ],
  'calls intersection observers in any order': [
    'window',
    `for (const name of 'ab') new IntersectionObserver(() => log(name)).observe(document.body);`,
    ['a b', 'b a'],
  ],
  'lets a timer take an intersection before its task, or find none yet': [
    'window',
    `const observer = new IntersectionObserver(() => log('callback'));
     observer.observe(document.body);
     setTimeout(() => log('took' + observer.takeRecords().length));`,
    ['callback took0', 'took0 callback', 'took1'],
  ],
  'reports an element again when it is observed anew, in the next frame': [
    'window',
    `${CANCEL_ERRORS}
     let calls = 0;
     new ResizeObserver(([{ target }], observer) => {
       log('resize');
       if (++calls === 1) observer.observe(target);
     }).observe(document.body);`,
    ['resize error resize'],
  ],
  'skips a resize observer that an earlier one disconnects': [
    'window',
    `new ResizeObserver(() => { log('first'); second.disconnect(); }).observe(document.body);
     const second = new ResizeObserver(() => log('second'));
     second.observe(document.body);`,
    ['first'],
  ],
  "may report the parent's observation in the frame whose child asked for it": [
    'window',
    `${FRAME}
     onmessage = () => log('message');
     child.requestAnimationFrame(() => {
       postMessage(0);
       new ResizeObserver(() => log('resize')).observe(document.body);
     });`,
    ['message resize', 'resize message'],
  ],
  'records a change of style, but not a size that is set again': [
    'window',
    `const box = document.createElement('div');
     new MutationObserver((records) => log(records.length)).observe(box, { attributes: true });
     box.style.width = '1px'; box.style.height = '2px'; box.style.width = '1px';
     log(box.getAttribute('style'));`,
    ['width: 1px; height: 2px; 2'],
  ],
  'retargets an event that leaves a shadow tree': [
    'window',
    `const host = document.createElement('div');
     const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('p'));
     for (const node of [host, inner]) node.addEventListener('ping', ({ target }) => log(target.localName));
     inner.dispatchEvent(new Event('ping', { composed: true }));
     inner.dispatchEvent(new Event('ping', { bubbles: true }));`,
    ['p div p'],
  ],
  'lets the delay of an urgent task end between two lesser tasks': [
    'web',
    `scheduler.postTask(() => log('urgent'), { priority: 'user-blocking', delay: 5 });
     for (const name of 'ab') scheduler.postTask(() => log(name));`,
    ['a b urgent', 'a urgent b', 'urgent a b'],
  ],
  'lets a closed worker render once more, or not': [
    'worker',
    `requestAnimationFrame(() => log('frame')); close(); log('closed');`,
    ['closed', 'closed frame'],
  ],
  "passes a worker's error on to its owner's global": [
    'window',
    `${CANCEL_ERRORS} new Worker('w.js').onerror = () => { log('worker'); };`,
    ['worker error'],
    { 'w.js': `throw new Error('thrown');` },
  ],
  'interleaves the messages of two workers': [
    'window',
    `for (const name of 'ab') new Worker('w.js').onmessage = () => log(name);`,
    ['a b', 'b a'],
    { 'w.js': 'postMessage(0);' },
  ],
};

describe('the HTML model', () => {
  for (const [title, [host, code, orders, files = {}]] of Object.entries(PROGRAMS)) {
    it(title, () => {
      const source = sourceOf(host, code, { files });
      expect(ordersOf(source)).to.deep.equal(orders);
      if (!title.includes('polling')) expect(ordersOf(source, { merge: false })).to.deep.equal(orders);
    });
  }
});
