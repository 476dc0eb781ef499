import { type Meter, metered, Price } from '@schemarena/meter';
import { memberOf } from './members.js';
import { isObject } from './type.js';

/** A property name or an array index. */
export type Key = string | number;

/** A pointer of this length takes no more memory than the node that holds it. */
const SHORT_POINTER = 256;
/** Up to this length, reading a key takes less time than starting two searches. */
const SHORT_KEY = 12;
const TILDE = 0x7e;
const SLASH = 0x2f;

/** Extends a JSON Pointer by one key. */
export function appendKey(pointer: string, key: Key): string {
  return `${pointer}/${needsEscapes(key) ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key}`;
}

/** The same, for a key that may be long or come often. */
export function pointerTo(key: Key, parent: string, meter: Meter): string {
  if (typeof key === 'number') return `${parent}/${key}`;
  return needsEscapes(metered(key, meter, Price.CopiedCharacter))
    ? appendKey(parent, metered(key, meter, Price.EscapedCharacter))
    : `${parent}/${key}`;
}

function needsEscapes(key: Key): key is string {
  if (typeof key !== 'string') return false;
  if (key.length > SHORT_KEY) return key.includes('~') || key.includes('/');
  for (let index = 0; index < key.length; index++) {
    const code = key.charCodeAt(index);
    if (code === TILDE || code === SLASH) return true;
  }
  return false;
}

/** Charges for a pointer that is kept. Many under one long key could fill the heap once they are read. */
export function keptPointer(pointer: string, meter: Meter): string {
  return pointer.length < SHORT_POINTER ? pointer : metered(pointer, meter, Price.PointerCharacter);
}

/** The keys of a JSON Pointer, unescaped. */
export function keysInPointer(pointer: string): string[] {
  const keys = pointer.split('/').slice(1);
  return pointer.includes('~') ? keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')) : keys;
}

/** The member or item that one key of a JSON Pointer names, or `undefined`. */
export function childAt(parent: unknown, key: string): unknown {
  if (Array.isArray(parent)) return /^(?:0|[1-9]\d*)$/.test(key) ? parent[Number(key)] : undefined;
  return isObject(parent) ? memberOf(parent, key) : undefined;
}
