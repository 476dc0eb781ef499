import { keyListingSteps, type Meter } from '../limits/budget.js';
import type { JsonObject } from './type.js';

/** The value of an object's JSON member, or `undefined`. Never reads from a prototype. */
export function memberOf(object: JsonObject, name: string): unknown {
  const value = object[name];
  return value !== undefined && Object.prototype.propertyIsEnumerable.call(object, name) ? value : undefined;
}

/** The names of an object's JSON members. */
export function keysOf(object: JsonObject, meter: Meter): string[] {
  const keys: string[] = [];
  let listed = 0;
  for (const key in object) {
    listed++;
    if (Object.hasOwn(object, key) && object[key] !== undefined) keys.push(key);
  }
  meter.spend(2 + keyListingSteps(listed));
  return keys;
}
