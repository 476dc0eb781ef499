import type { Meter } from '../limits/budget.js';
import { equal } from './equal.js';
import { fingerprint } from './fingerprint.js';

/** V8 hashes very long strings by their length alone, which would make a `Map` of them quadratic. */
const LONGEST_NATIVE_KEY = 4096;
const SHORT_LIST = 12;

/** Whether `===`, `Set` and `Map` compare this value as JSON does, and at a bounded cost. */
export function isSimple(value: unknown): boolean {
  return typeof value === 'string'
    ? value.length <= LONGEST_NATIVE_KEY
    : typeof value !== 'object' || value === null;
}

/** A set of values under JSON equality. Adding and finding take time in proportion to the value's size. */
export class ValueSet {
  readonly #simple = new Set<unknown>();
  #byFingerprint: Map<number, unknown[]> | undefined;
  // Unpredictable, so that no document can be built to collide. It affects no result.
  readonly #seed = (Math.random() * 2 ** 30) | 0;

  constructor(values: readonly unknown[], meter: Meter) {
    for (const value of values) this.add(value, meter);
  }

  has(value: unknown, meter: Meter): boolean {
    if (isSimple(value)) return this.#simple.has(value);
    const candidates = this.#byFingerprint?.get(this.#hash(value, meter));
    return candidates?.some((candidate) => equal(candidate, value, meter)) ?? false;
  }

  /** Adds a value, and tells whether it was new. */
  add(value: unknown, meter: Meter): boolean {
    meter.spend(8);
    if (isSimple(value)) return this.#simple.size < this.#simple.add(value).size;

    this.#byFingerprint ??= new Map();
    const hash = this.#hash(value, meter);
    const candidates = this.#byFingerprint.get(hash);
    if (candidates?.some((candidate) => equal(candidate, value, meter))) return false;
    this.#byFingerprint.set(hash, candidates === undefined ? [value] : [...candidates, value]);
    return true;
  }

  #hash(value: unknown, meter: Meter): number {
    // 30 bits stay an unboxed integer.
    return fingerprint(value, this.#seed, meter) >> 2;
  }
}

/** The index of the first item that equals an earlier one, or -1. */
export function findRepeat(items: readonly unknown[], meter: Meter): number {
  if (items.length < 2) return -1;
  if (items.length <= SHORT_LIST && items.every(isSimple)) {
    meter.spend(items.length * 2);
    for (let index = 1; index < items.length; index++) {
      for (let earlier = 0; earlier < index; earlier++) if (items[earlier] === items[index]) return index;
    }
    return -1;
  }
  const seen = new ValueSet([], meter);
  return items.findIndex((item) => !seen.add(item, meter));
}
