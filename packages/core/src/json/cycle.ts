import { type Meter, Price } from '@schemarena/meter';
import { appendKey } from './pointer.js';
import { isContainer } from './type.js';

interface Visit {
  readonly value: object;
  /** The children that are still to be visited. */
  readonly children: object[];
}

/** A record of this many scalars is quicker to look at again than to remember, and there may be millions. */
const SMALL_RECORD = 16;

/**
 * The pointer to an object that contains itself, if there is one. Linear, and safe at any depth. Give a meter
 * unless the call is over.
 */
export function findCycle(root: unknown, meter?: Meter): string | undefined {
  /** Whether each object that was met is on the path. */
  const isOpen = new Map<object, boolean>();
  const path: Visit[] = [];

  for (let next = isContainer(root) ? root : undefined; next !== undefined || path.length > 0; ) {
    if (next === undefined) isOpen.set((path.pop() as Visit).value, false);
    else if (isOpen.get(next)) return pointerTo(next, path);
    else if (!isOpen.has(next)) {
      const values = Object.values(next);
      meter?.spend(
        Price.SearchedContainer + values.length * (Array.isArray(next) ? Price.Element : Price.SortedKey),
      );
      const children = values.filter(isContainer);
      if (children.length > 0 || values.length > SMALL_RECORD) {
        isOpen.set(next, true);
        path.push({ value: next, children });
      }
    }
    next = path.at(-1)?.children.pop();
  }
  return undefined;
}

function pointerTo(target: object, path: readonly Visit[]): string {
  let pointer = '';
  for (let index = 0; path[index].value !== target; index++) {
    const entry = Object.entries(path[index].value).find(([, child]) => child === path[index + 1].value);
    pointer = appendKey(pointer, entry?.[0] ?? '');
  }
  return pointer;
}
