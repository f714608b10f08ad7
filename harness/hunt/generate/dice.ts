import { seededRandom } from '../../compile/random.js';

/** Random choices that depend on the key alone. */
export class Dice {
  readonly #random: () => number;

  constructor(key: string) {
    this.#random = seededRandom(key);
  }

  chance(probability: number): boolean {
    return this.#random() < probability;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.#random() * (most - least + 1));
  }

  /** Undefined when nothing has any weight. */
  pick<Item>(items: readonly Item[], weightOf: (item: Item) => number = () => 1): Item | undefined {
    const weights = items.map(weightOf);
    let left = this.#random() * weights.reduce((sum, weight) => sum + weight, 0);
    return items.find((_, index) => (left -= weights[index] ?? 0) < 0);
  }
}
