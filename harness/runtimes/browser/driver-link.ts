import { setTimeout as pause } from 'node:timers/promises';
import { guestSource } from '../../compile/guest.js';
import type { Command, Link, Report } from './messages.js';
import type { Session } from './session.js';

const CONTROLLER = new URL('./guest/controller.js', import.meta.url);
const POLL_MS = 10;

/** The line to a page on another machine, which has no server: the driver carries the messages. */
export class DriverLink implements Link {
  onReport: Link['onReport'];
  readonly #commands: Command[] = [];
  #closed = false;

  constructor(private readonly session: Session) {}

  async open(): Promise<void> {
    await this.session.open('about:blank');
    await this.session.execute(`${guestSource(CONTROLLER)}\ncontrolByDriver();`);
    this.#poll().catch(() => this.onReport?.({ kind: 'lost' }));
  }

  async #poll(): Promise<void> {
    while (!this.#closed) {
      const commands = JSON.stringify(this.#commands.splice(0));
      const reports = await this.session.execute<string>(
        'return $tickcheckExchange(arguments[0]);',
        commands,
      );
      for (const report of JSON.parse(reports) as Report[]) this.onReport?.(report);
      await pause(POLL_MS);
    }
  }

  send(command: Command): void {
    this.#commands.push(command);
  }

  close(): void {
    this.#closed = true;
  }
}
