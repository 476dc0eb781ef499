import { type Meter, metered, Price } from '@schemarena/meter';
import { ownKeys } from './members.js';
import { isSimple } from './native-key.js';
import { isObject } from './type.js';
import { ValueIndex } from './value-index.js';

const SHORT_LIST = 12;

/** A set of values under JSON equality. Adding and finding take time in proportion to the value's size. */
export class ValueSet {
  readonly #index = new ValueIndex();

  constructor(values: readonly unknown[], meter: Meter) {
    for (const value of values) this.#index.enter(value, meter);
  }

  has(value: unknown, meter: Meter): boolean {
    return this.#index.find(value, meter) !== undefined;
  }

  /** Adds a value, and tells whether it was new. */
  add(value: unknown, meter: Meter): boolean {
    return this.#index.values.length === this.#index.enter(value, meter);
  }
}

/** The index of the first item that equals an earlier one, or -1. */
export function findRepeat(items: readonly unknown[], meter: Meter): number {
  if (items.length < 2) return -1;
  if (items.length <= SHORT_LIST && items.every(isSimple)) {
    const { length } = metered(items, meter, Price.Glance * items.length);
    for (let index = 1; index < length; index++) {
      for (let earlier = 0; earlier < index; earlier++) if (items[earlier] === items[index]) return index;
    }
    return -1;
  }
  if (differInFirstMember(items, meter)) return -1;
  const seen = new ValueIndex();
  return items.findIndex((item, index) => seen.enter(item, meter) < index);
}

/** Records mostly begin with a name or an id, which saves hashing all the rest. */
function differInFirstMember(items: readonly unknown[], meter: Meter): boolean {
  const values: unknown[] = [];
  let name: string | undefined;
  for (const item of items) {
    if (!isObject(item)) return false;
    const first = ownKeys(item, meter)[0];
    name ??= first;
    const value = first === undefined || first !== name ? undefined : item[first];
    if (value === undefined || !isSimple(value) || Number.isNaN(value)) return false;
    values.push(value);
  }
  return findRepeat(values, meter) < 0;
}
