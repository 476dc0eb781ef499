import { appendKey } from './pointer.js';

interface Visit {
  readonly value: object;
  /** The children that are still to be visited. */
  readonly children: object[];
}

/** The pointer to an object that contains itself, if there is one. Safe at any depth. */
export function findCycle(root: unknown): string | undefined {
  /** Whether each object that was met is on the path. */
  const isOpen = new Map<object, boolean>();
  const path: Visit[] = [];

  for (let next = holdsObjects(root) ? root : undefined; next !== undefined || path.length > 0; ) {
    if (next === undefined) isOpen.set((path.pop() as Visit).value, false);
    else if (isOpen.get(next)) return pointerTo(next, path);
    else if (!isOpen.has(next)) {
      isOpen.set(next, true);
      path.push({ value: next, children: Object.values(next).filter(holdsObjects) });
    }
    next = path.at(-1)?.children.pop();
  }
  return undefined;
}

/** A record of scalars is on no cycle, and there may be millions of them. */
function holdsObjects(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    value !== null &&
    Object.values(value).some((child) => typeof child === 'object')
  );
}

function pointerTo(target: object, path: readonly Visit[]): string {
  let pointer = '';
  for (let index = 0; path[index].value !== target; index++) {
    const entry = Object.entries(path[index].value).find(([, child]) => child === path[index + 1].value);
    pointer = appendKey(pointer, entry?.[0] ?? '');
  }
  return pointer;
}
