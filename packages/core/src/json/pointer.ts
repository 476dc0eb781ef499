import { memberOf } from './members.js';
import { isObject } from './type.js';

/** A property name or an array index. */
export type Key = string | number;

/** Extends a JSON Pointer by one key. */
export function appendKey(pointer: string, key: Key): string {
  const needsEscapes = typeof key === 'string' && (key.includes('~') || key.includes('/'));
  return `${pointer}/${needsEscapes ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key}`;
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
