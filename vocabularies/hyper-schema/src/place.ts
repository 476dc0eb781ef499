import { isObject, memberOf } from '@schemarena/core';

/** A location in the instance. */
export interface Place {
  readonly pointer: string;
  readonly value: unknown;
  readonly depth: number;
  readonly parent: Place | undefined;
  /** An array's keys are numbers. */
  readonly key: string | number | undefined;
}

export function rootOf(instance: unknown): Place {
  return { pointer: '', value: instance, depth: 0, parent: undefined, key: undefined };
}

export function childOf(parent: Place, name: string, pointer: string): Place {
  const key = Array.isArray(parent.value) && isIndex(name) ? Number(name) : name;
  return { pointer, value: valueIn(parent.value, name), depth: parent.depth + 1, parent, key };
}

/** The member or item of this name, or `undefined`. */
export function valueIn(container: unknown, name: string): unknown {
  if (Array.isArray(container)) return isIndex(name) ? container[Number(name)] : undefined;
  return isObject(container) ? memberOf(container, name) : undefined;
}

function isIndex(name: string): boolean {
  return /^(?:0|[1-9]\d{0,9})$/.test(name);
}
