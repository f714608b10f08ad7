import type { Time } from '../bridge.js';

/** The state of a host between two callbacks, in the form in which the explorer compares states. */
export class Snapshot {
  key = '';
  readonly times: Time[] = [];

  add(...facts: (string | number | boolean | undefined)[]): void {
    this.key += `${facts.join(',')};`;
  }

  addTime(time: Time | undefined): void {
    this.key += time ? 't' : '-';
    if (time) this.times.push(time);
  }
}
