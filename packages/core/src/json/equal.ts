import deepEqual from 'fast-deep-equal';
import type { Meter } from '../limits/budget.js';
import { keysOf } from './members.js';
import { isObject } from './type.js';

/** Whether two values are the same JSON value. */
export function equal(a: unknown, b: unknown, meter: Meter): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  return deepEqual(comparable(a, meter), comparable(b, meter));
}

/**
 * fast-deep-equal trusts `constructor`, `valueOf` and `toString`, so it is wrong or throws on data that has
 * those keys, no prototype or another realm's. It gets a local copy with prefixed keys. Making the copy pays
 * for the comparison, and takes more stack than it does.
 */
function comparable(value: unknown, meter: Meter): unknown {
  meter.spend(typeof value === 'string' ? 1 + (value.length >> 6) : 1);
  if (Array.isArray(value)) {
    const items: unknown[] = [];
    for (const item of value) items.push(comparable(item, meter));
    return items;
  }
  if (!isObject(value)) return value;
  const members: Record<string, unknown> = {};
  for (const key of keysOf(value, meter)) {
    meter.spend(30 + (key.length >> 2));
    members[`:${key}`] = comparable(value[key], meter);
  }
  return members;
}
