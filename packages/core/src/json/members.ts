import { type Meter, Price } from '@schemarena/meter';
import type { JsonObject } from './type.js';

/** From this many keys on, V8 keeps a parsed object as a hash table. */
const MANY_KEYS = 128;
const [ZERO, NINE] = [0x30, 0x39];

/** The value of an object's JSON member, or `undefined`. Never reads from a prototype. */
export function memberOf(object: JsonObject, name: string): unknown {
  const value = object[name];
  return value !== undefined && Object.prototype.propertyIsEnumerable.call(object, name) ? value : undefined;
}

/** `Object.keys`, charged. Nothing tells their number beforehand, so this alone is paid for afterwards. */
export function ownKeys(object: JsonObject, meter: Meter): string[] {
  const keys = Object.keys(object);
  const { length } = keys;
  // Integer keys are listed first.
  const first = length === 0 ? 0 : keys[0].charCodeAt(0);
  const price =
    length >= MANY_KEYS
      ? Price.SortedKey
      : first >= ZERO && first <= NINE
        ? Price.IntegerKey
        : Price.ListedKey;
  meter.spend(Price.Listing + length * price);
  return keys;
}

/** The names of an object's JSON members. */
export function keysOf(object: JsonObject, meter: Meter): readonly string[] {
  return withValues(ownKeys(object, meter), object);
}

/** Leaves out the keys whose value is `undefined`. */
export function withValues(keys: readonly string[], object: JsonObject): readonly string[] {
  const isMember = (key: string): boolean => object[key] !== undefined;
  return keys.every(isMember) ? keys : keys.filter(isMember);
}
