// Swarm testing: each program gets a few topics and leaves out some of their forms, so that what remains meets often.
import type { Host } from '../../suite/host.js';
import { COUNTER } from '../grammar/common.js';
import type { Form, Topic } from '../grammar/form.js';
import { GRAMMARS } from '../grammar/index.js';
import type { Dice } from './dice.js';

/** How much the forms of the leading topic, of a second one and of the host's basics weigh. */
const EMPHASIS = { lead: 3, second: 1.2, basics: 1.5 };
const CHANCE_OF_SECOND = 0.45;
const CHANCE_OF_LEAVING_OUT = 0.2;

export interface Palette {
  /** Form → its weight in this program. One that is left out has none, but can still declare a name. */
  weights: ReadonlyMap<Form, number>;
  opening: readonly Form[];
  closing: readonly Form[];
  races: number;
}

export function pickTopic(topics: readonly Topic[], dice: Dice): Topic | undefined {
  return dice.pick(topics, ({ weight = 1 }) => weight);
}

export function choosePalette(host: Host, lead: Topic, dice: Dice): Palette {
  const { basics, topics, races, closing = [] } = GRAMMARS[host];
  const others = topics.filter((topic) => topic !== lead && !topic.alone);
  const second = !lead.alone && dice.chance(CHANCE_OF_SECOND) ? pickTopic(others, dice) : undefined;
  const chosen = second ? [lead, second] : [lead];
  const mayReject = host === 'ecmascript' || chosen.some(({ handlesRejections }) => handlesRejections);

  const weights = new Map<Form, number>([[COUNTER, 0]]);
  const add = (forms: readonly Form[], emphasis: number) => {
    for (const form of forms) {
      const isLeftOut = (form.rejects && !mayReject) || dice.chance(CHANCE_OF_LEAVING_OUT);
      if (!weights.has(form)) weights.set(form, isLeftOut ? 0 : form.weight * emphasis);
    }
  };
  add(lead.forms, EMPHASIS.lead);
  add(second?.forms ?? [], EMPHASIS.second);
  add(basics, EMPHASIS.basics);
  return {
    weights,
    opening: [...new Set(chosen.map(({ opening = [] }) => opening))].flatMap((opening, index, all) =>
      opening.filter((form) => index === 0 || !all[0]?.includes(form)),
    ),
    closing: [...chosen.flatMap((topic) => topic.closing ?? []), ...closing],
    races,
  };
}
