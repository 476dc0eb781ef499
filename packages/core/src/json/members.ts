import { keyListingSteps, type Meter } from '../limits/budget.js';
import type { JsonObject } from './type.js';

/** The value of an object's JSON member, or `undefined`. Never reads from a prototype. */
export function memberOf(object: JsonObject, name: string): unknown {
  const value = object[name];
  return value !== undefined && Object.prototype.propertyIsEnumerable.call(object, name) ? value : undefined;
}

/** The names of an object's JSON members. */
export function keysOf(object: JsonObject, meter: Meter): string[] {
  const keys = Object.keys(object);
  meter.spend(2 + keyListingSteps(keys.length));
  const isMember = (key: string): boolean => object[key] !== undefined;
  return keys.every(isMember) ? keys : keys.filter(isMember);
}
