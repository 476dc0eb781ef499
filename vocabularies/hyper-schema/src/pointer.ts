import { keysInPointer, type Meter, metered, show } from '@schemarena/core';
import { LinkPrice } from '@schemarena/meter';
import { childOf, type Place, valueIn } from './place.js';
import type { Refuse } from './uri-template.js';

/** A JSON Pointer or a Relative JSON Pointer. */
export interface Pointer {
  /** How many levels to go up first. An absolute pointer starts from the root. */
  readonly up: number | 'root';
  /** How far to move within an array, as in `0-1`. */
  readonly shift: number | undefined;
  /** The way down from there, as a JSON Pointer and as its keys. */
  readonly path: string;
  readonly keys: readonly string[];
  /** It ends in `#`, so it gives a name or an index in place of a value. */
  readonly givesKey: boolean;
}

const POINTER = /^(?:(0|[1-9]\d*)([+-](?:0|[1-9]\d*))?(#$)?)?(\/.*)?$/s;

export function readPointer(text: unknown, refuse: Refuse, meter: Meter): Pointer {
  const match =
    typeof text === 'string' &&
    !/~(?![01])/.test(metered(text, meter, LinkPrice.WrittenCharacter)) &&
    POINTER.exec(text);
  if (!match) return refuse(`must be a JSON Pointer or a Relative JSON Pointer, not ${show(text)}`);
  const [, up, shift, hash, path = ''] = match;
  return {
    up: up === undefined ? 'root' : Number(up),
    shift: shift === undefined ? undefined : Number(shift),
    path,
    keys: keysInPointer(path),
    givesKey: hash !== undefined,
  };
}

/** Where a pointer leads, as a JSON Pointer. There need be no value. */
export function locate(pointer: Pointer, from: Place, meter: Meter): string | undefined {
  const start = startOf(pointer, from, meter);
  return start && start.pointer + pointer.path;
}

export function valueAt(pointer: Pointer, from: Place, meter: Meter): unknown {
  const { path, keys, givesKey } = pointer;
  const start = startOf(pointer, from, meter);
  if (givesKey && keys.length === 0) return start?.key;
  metered(path, meter, LinkPrice.KeyCharacter);
  return metered(keys, meter, LinkPrice.Descent).reduce(valueIn, start?.value);
}

/** Where a pointer's path begins, unless that is out of the instance or of the array that it moves in. */
function startOf({ up, shift }: Pointer, from: Place, meter: Meter): Place | undefined {
  const levels = up === 'root' ? from.depth : up;
  if (levels > from.depth) return undefined;
  meter.spend(levels * LinkPrice.Ascent);

  let place = from;
  for (let level = 0; level < levels; level++) place = place.parent as Place;
  if (shift === undefined) return place;
  const { parent, key } = place;
  if (parent === undefined || typeof key !== 'number') return undefined;
  meter.spend(LinkPrice.Descent + LinkPrice.Lookup);
  const sibling = childOf(parent, String(key + shift), `${parent.pointer}/${key + shift}`);
  return sibling.value === undefined ? undefined : sibling;
}
