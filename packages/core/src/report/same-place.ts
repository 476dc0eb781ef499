import { type Meter, Price } from '@schemarena/meter';
import type { Application } from '../evaluator/application.js';
import { isSameText } from '../json/equal.js';

/** Whether two applications of one walk are about the same value at the same place in the instance. */
export function isSamePlace(first: Application, second: Application): boolean {
  // The instances differ at one location where one is a member's name, or the content of a string.
  if (!isSame(first.instance, second.instance, second)) return false;
  if (first.instanceLocation.length !== second.instanceLocation.length) return false;

  // Comparing the locations would join all their pieces, and these ways mostly meet after a few.
  for (let a = first, b = second; a !== b; ) {
    second.spend(Price.Element);
    if (a.key === undefined && a.parent !== undefined) a = a.parent;
    else if (b.key === undefined && b.parent !== undefined) b = b.parent;
    else if (a.parent && b.parent && isSame(a.key, b.key, second)) {
      a = a.parent;
      b = b.parent;
    } else return false;
  }
  return true;
}

function isSame(a: unknown, b: unknown, meter: Meter): boolean {
  return typeof a === 'string' && typeof b === 'string' ? isSameText(a, b, meter) : a === b;
}
