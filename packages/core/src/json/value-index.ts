import { type Meter, Price } from '@schemarena/meter';
import { equal } from './equal.js';
import { fingerprint, randomSeed } from './fingerprint.js';
import { NO_NATIVE_KEY, nativeKey } from './native-key.js';
import { isContainer } from './type.js';

/** Numbers the distinct values that it is given, under JSON equality. No choice of values can slow it down. */
export class ValueIndex {
  /** In the order of their numbers. */
  readonly values: unknown[] = [];
  readonly #byKey = new Map<unknown, number>();
  /** A value whose fingerprint is taken has the next that is free. */
  #byFingerprint: Map<number, number> | undefined = undefined;
  readonly #seed = randomSeed();

  find(value: unknown, meter: Meter): number | undefined {
    const key = this.#keyOf(value);
    if (key !== NO_NATIVE_KEY) return this.#byKey.get(key);
    return this.#byFingerprint?.get(this.#slotOf(value, this.#byFingerprint, meter));
  }

  /** The value's number, which is the next one if the value is new. */
  enter(value: unknown, meter: Meter): number {
    meter.spend(Price.Entry);
    let table: Map<unknown, number> = this.#byKey;
    let key = this.#keyOf(value);
    if (key === NO_NATIVE_KEY) {
      this.#byFingerprint ??= new Map();
      table = this.#byFingerprint;
      key = this.#slotOf(value, this.#byFingerprint, meter);
    }
    let number = table.get(key);
    if (number === undefined) {
      number = this.values.push(value) - 1;
      table.set(key, number);
    }
    return number;
  }

  #keyOf(value: unknown): unknown {
    return isContainer(value) ? NO_NATIVE_KEY : nativeKey(value, this.#seed);
  }

  #slotOf(value: unknown, table: ReadonlyMap<number, number>, meter: Meter): number {
    // 30 bits stay an unboxed integer.
    for (let slot = fingerprint(value, this.#seed, meter) >> 2; ; slot++) {
      meter.spend(Price.Probe);
      const number = table.get(slot);
      if (number === undefined || equal(this.values[number], value, meter)) return slot;
    }
  }
}

/** A `Map` for keys that the input chooses. */
export class ValueMap<Value> {
  readonly #index = new ValueIndex();
  readonly values: Value[] = [];

  get(key: unknown, meter: Meter): Value | undefined {
    const number = this.#index.find(key, meter);
    return number === undefined ? undefined : this.values[number];
  }

  /** The value for a key, which is made if there is none. */
  ensure(key: unknown, make: () => Value, meter: Meter): Value {
    const number = this.#index.enter(key, meter);
    this.values[number] ??= make();
    return this.values[number];
  }
}

/** The values without their repeats. */
export function distinct<Value>(values: Iterable<Value>, meter: Meter): Value[] {
  const index = new ValueIndex();
  for (const value of values) index.enter(value, meter);
  return index.values as Value[];
}
