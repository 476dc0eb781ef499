import { keysInPointer, type Meter, show } from '@schemarena/core';
import { childOf, type Place } from './place.js';
import type { Refuse } from './uri-template.js';

/** A JSON Pointer or a Relative JSON Pointer. */
export interface Pointer {
  /** How many levels to go up first. An absolute pointer starts from the root. */
  readonly up: number | 'root';
  /** How far to move within an array, as in `0-1`. */
  readonly shift: number | undefined;
  readonly keys: readonly string[];
  /** It ends in `#`, so it gives a name or an index in place of a value. */
  readonly givesKey: boolean;
  readonly length: number;
}

const POINTER = /^(?:(0|[1-9]\d*)([+-](?:0|[1-9]\d*))?(#$)?)?(\/.*)?$/s;

export function readPointer(text: unknown, refuse: Refuse): Pointer {
  const match = typeof text === 'string' && !/~(?![01])/.test(text) && POINTER.exec(text);
  if (!match) return refuse(`must be a JSON Pointer or a Relative JSON Pointer, not ${show(text)}`);
  const [{ length }, up, shift, hash, path = ''] = match;
  return {
    up: up === undefined ? 'root' : Number(up),
    shift: shift === undefined ? undefined : Number(shift),
    keys: keysInPointer(path),
    givesKey: hash !== undefined,
    length,
  };
}

/** Where a pointer leads, unless that is out of the instance or of the array that it moves in. */
export function locate({ up, shift, keys, length }: Pointer, from: Place, meter: Meter): Place | undefined {
  const levels = up === 'root' ? from.depth : up;
  if (levels > from.depth) return undefined;
  meter.spend(levels + length + 10 * keys.length);

  let place = from;
  for (let level = 0; level < levels; level++) place = place.parent as Place;
  if (shift !== undefined) {
    if (typeof place.key !== 'number') return undefined;
    place = childOf(place.parent as Place, String(place.key + shift));
    if (place.value === undefined) return undefined;
  }
  return keys.reduce(childOf, place);
}

export function valueAt(pointer: Pointer, from: Place, meter: Meter): unknown {
  const place = locate(pointer, from, meter);
  return pointer.givesKey ? place?.key : place?.value;
}
