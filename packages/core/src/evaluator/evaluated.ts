import type { Key } from '../json/pointer.js';
import type { Meter } from '../limits/budget.js';

/** The members or items of one instance that have been evaluated. */
export class Evaluated {
  /** A failed union leaves it unknown what was meant to be evaluated. */
  mayBeAnything = false;
  /** Items are mostly evaluated from the start, and there may be millions, so those are only counted. */
  #leadingItems = 0;
  #others: Set<Key> | undefined = undefined;

  /** How many keys take memory. */
  get weight(): number {
    return this.#others?.size ?? 0;
  }

  has(key: Key): boolean {
    return this.mayBeAnything || this.#isLeading(key) || this.#others?.has(key) === true;
  }

  add(key: Key): void {
    if (key === this.#leadingItems) this.#leadingItems++;
    else if (!this.#isLeading(key)) {
      this.#others ??= new Set();
      this.#others.add(key);
    }
  }

  addAll(other: Evaluated, meter: Meter): void {
    meter.spend(6 * other.weight);
    this.mayBeAnything ||= other.mayBeAnything;
    this.#leadingItems = Math.max(this.#leadingItems, other.#leadingItems);
    if (other.#others !== undefined) for (const key of other.#others) this.add(key);
  }

  #isLeading(key: Key): boolean {
    return typeof key === 'number' && key < this.#leadingItems;
  }
}
