import { type Meter, metered, Price } from '@schemarena/meter';
import deepEqual from 'fast-deep-equal';
import { timeOf } from './date.js';
import { keysOf } from './members.js';
import { isObject } from './type.js';

/** Whether two values are the same JSON value, or dates with the same time. */
export function equal(a: unknown, b: unknown, meter: Meter): boolean {
  if (typeof a === 'string') return typeof b === 'string' && isSameText(a, b, meter);
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  return deepEqual(comparable(a, meter), comparable(b, meter));
}

export function isSameText(a: string, b: string, meter: Meter): boolean {
  return a.length === b.length && metered(a, meter, Price.SweptCharacter) === b;
}

/**
 * fast-deep-equal trusts `constructor`, `valueOf` and `toString`, so it is wrong or throws on data that has
 * those keys, no prototype or another realm's. It gets a local copy with prefixed keys. Making the copy pays
 * for the comparison, and takes more stack than it does.
 */
function comparable(value: unknown, meter: Meter): unknown {
  meter.spend(Price.ComparedValue);
  if (typeof value === 'string') return metered(value, meter, Price.SweptCharacter);
  if (Array.isArray(value)) {
    const items: unknown[] = [];
    for (const item of metered(value, meter)) items.push(comparable(item, meter));
    return items;
  }
  if (!isObject(value)) return value;
  const members: Record<string, unknown> = { time: timeOf(value) };
  for (const key of metered(keysOf(value, meter), meter, Price.ComparedMember))
    members[`:${metered(key, meter, Price.ReadCharacter)}`] = comparable(value[key], meter);
  return members;
}
