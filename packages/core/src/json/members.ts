import { type Meter, Price } from '@schemarena/meter';
import type { JsonObject } from './type.js';

/** From this many keys on, V8 keeps a parsed object as a hash table. */
export const MANY_KEYS = 128;

/** The value of an object's JSON member, or `undefined`. Never reads from a prototype. */
export function memberOf(object: JsonObject, name: string): unknown {
  const value = peek(object, name, true);
  return value !== undefined && hasKey(object, name) ? value : undefined;
}

/**
 * A value that may not be a member's. Reading an absent name is quickest until the names and layouts are more
 * than V8's cache holds, and then takes twenty times as long. Being `wary` avoids that, for a little more.
 */
export function peek(object: JsonObject, name: string, isWary: boolean): unknown {
  return isWary && !Object.hasOwn(object, name) ? undefined : object[name];
}

/** Whether `Object.keys` has the name. */
export function hasKey(object: JsonObject, name: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, name);
}

/** `Object.keys`, charged. Nothing tells their number beforehand, so this alone is paid for afterwards. */
export function ownKeys(object: JsonObject, meter: Meter): string[] {
  const keys = Object.keys(object);
  const { length } = keys;
  const price = isPlainListing(keys)
    ? Price.ListedKey
    : length < MANY_KEYS
      ? Price.IntegerKey
      : Price.SortedKey;
  meter.spend(Price.Listing + length * price);
  return keys;
}

/** Whether V8 lists these keys from a cache that all objects of their layout share. Integer keys come first. */
export function isPlainListing(keys: readonly string[]): boolean {
  return keys.length < MANY_KEYS && (keys.length === 0 || !isIndexLike(keys[0]));
}

export function isIndexLike(key: string): boolean {
  return key.length > 0 && (key.charCodeAt(0) ^ 0x30) < 10;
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
