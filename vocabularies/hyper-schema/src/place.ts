import { appendKey, isObject, memberOf } from '@schemarena/core';

/** A location in the instance, which may hold no value. */
export interface Place {
  readonly pointer: string;
  readonly value: unknown;
  readonly depth: number;
  readonly parent?: Place;
  /** An array's keys are numbers. */
  readonly key?: string | number;
}

export function rootOf(instance: unknown): Place {
  return { pointer: '', value: instance, depth: 0 };
}

export function childOf(parent: Place, name: string): Place {
  const { value: container } = parent;
  const isItem = Array.isArray(container) && /^(?:0|[1-9]\d{0,9})$/.test(name);
  const key = isItem ? Number(name) : name;
  const value = isItem
    ? container[key as number]
    : isObject(container)
      ? memberOf(container, name)
      : undefined;
  return { pointer: appendKey(parent.pointer, key), value, depth: parent.depth + 1, parent, key };
}
