import { type Meter, metered, Price } from '@schemarena/meter';
import { nativeKey } from '../json/native-key.js';
import type { Key } from '../json/pointer.js';

/** The members or items of one instance that have been evaluated. */
export class Evaluated {
  /** A failed union leaves it unknown what was meant to be evaluated. */
  mayBeAnything = false;
  /** Items are mostly evaluated from the start, and there may be millions, so those are only counted. */
  #leadingItems = 0;
  #others: Set<unknown> | undefined = undefined;

  /** All those of one call have the same `seed`. */
  constructor(readonly seed: number) {}

  /** How many keys take memory. */
  get weight(): number {
    return this.#others?.size ?? 0;
  }

  has(key: Key): boolean {
    return this.mayBeAnything || this.#isLeading(key) || this.#others?.has(this.#entryFor(key)) === true;
  }

  add(key: Key, meter: Meter): void {
    if (key === this.#leadingItems) this.#leadingItems++;
    else if (!this.#isLeading(key)) {
      meter.spend(Price.Entry);
      this.#others ??= new Set();
      this.#others.add(this.#entryFor(key));
    }
  }

  addAll(other: Evaluated, meter: Meter): void {
    this.mayBeAnything ||= other.mayBeAnything;
    this.#leadingItems = Math.max(this.#leadingItems, other.#leadingItems);
    if (other.#others === undefined) return;
    this.#others ??= new Set();
    for (const entry of metered(other.#others, meter, Price.Probe)) this.#others.add(entry);
  }

  /** The engine has made the names of members unique, so even long ones are compared at once. */
  #entryFor(key: Key): unknown {
    return typeof key === 'string' ? key : nativeKey(key, this.seed);
  }

  #isLeading(key: Key): boolean {
    return typeof key === 'number' && key < this.#leadingItems;
  }
}
