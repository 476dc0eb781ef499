import { appendKey } from './pointer.js';

/** The pointer to an object that contains itself, if there is one. Safe at any depth. */
export function findCycle(root: unknown): string | undefined {
  const open = new Map<object, string>();
  const finished = new Set<object>();
  const pending: { value: unknown; pointer: string; leaving?: boolean }[] = [{ value: root, pointer: '' }];

  for (let visit = pending.pop(); visit !== undefined; visit = pending.pop()) {
    const { value, pointer, leaving } = visit;
    if (typeof value !== 'object' || value === null || finished.has(value)) continue;
    if (leaving) {
      open.delete(value);
      finished.add(value);
      continue;
    }
    if (open.has(value)) return open.get(value);
    // A record of scalars is on no cycle, and there may be millions of them.
    const children = Object.entries(value).filter(([, child]) => holdsObjects(child));
    open.set(value, pointer);
    pending.push({ value, pointer, leaving: true });
    for (const [key, child] of children) pending.push({ value: child, pointer: appendKey(pointer, key) });
  }
  return undefined;
}

function holdsObjects(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    Object.values(value).some((child) => typeof child === 'object')
  );
}
