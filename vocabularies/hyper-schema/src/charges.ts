// What it costs to read and to copy values whose shape the input chooses.

import { type JsonObject, LimitError, type Meter, metered } from '@schemarena/core';
import { LinkPrice } from '@schemarena/meter';

/** More members than this may turn an object into a hash table. */
const FEW_MEMBERS = 24;
/** V8 leaves no wider gap between the members that are named like array indices. */
const WIDEST_GAP = 1_024;
/** No stack holds this many levels of `JSON.stringify`. */
const DEEPEST = 20_000;

export type Member = [name: string, value: unknown];

/** Nothing tells their number beforehand, so listing them is paid for afterwards. */
export function membersOf(object: JsonObject, meter: Meter): Member[] {
  return metered(Object.keys(object), meter, LinkPrice.ListedMember)
    .map((name): Member => [name, object[name]])
    .filter(([, value]) => value !== undefined);
}

export function objectOf(members: readonly Member[], meter: Meter): Record<string, unknown> {
  meter.spend(priceOfObject(members.map(([name]) => name)));
  return Object.fromEntries(members);
}

/** The steps for making, and keeping, an object with these members. */
export function priceOfObject(names: readonly string[]): number {
  let steps = names.length * (names.length > FEW_MEMBERS ? LinkPrice.HashedField : LinkPrice.Field);
  for (const name of names) {
    if (/^\d{1,10}$/.test(name))
      steps += LinkPrice.HashedField + Math.min(Number(name), WIDEST_GAP) * LinkPrice.IndexSlot;
  }
  return steps;
}

/** Charges for all that is inside a value, before something that does not charge goes through it. */
export function meteredDeeply<Value>(root: Value, meter: Meter): Value {
  let level: unknown[] = [root];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > DEEPEST) throw unwritable();
    const below: unknown[] = [];
    for (const value of level) {
      if (typeof value === 'string') metered(value, meter, LinkPrice.KeyCharacter);
      if (typeof value !== 'object' || value === null) continue;
      const children = Array.isArray(value) ? value : membersOf(value as JsonObject, meter).flat();
      // `JSON.stringify` looks for each container among those around it.
      const price = LinkPrice.NestedValue + depth * LinkPrice.Nesting;
      for (const child of metered(children, meter, price)) below.push(child);
    }
    level = below;
  }
  return root;
}

export function unwritable(): LimitError {
  return new LimitError('depth', "A template variable's value is too large, too deep or not JSON");
}
