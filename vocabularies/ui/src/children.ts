import type { Meter } from '@schemarena/core';
import { first } from './annotations.js';
import { forbid, type Part, withIncluded } from './parts.js';

export interface Property {
  readonly name: string;
  readonly parts: readonly Part[];
  readonly required: boolean;
}

/** The properties that `own` declares or requires, in order, with what `inherited` says of them too. */
export function propertiesOf(own: readonly Part[], inherited: readonly Part[], meter: Meter): Property[] {
  const subschemas = new Map<string, Part[]>();
  for (const part of own) for (const [name] of declaredBy(part, meter)) subschemas.set(name, []);
  for (const name of requiredBy(own, meter)) subschemas.set(name, []);

  const all = [...own, ...inherited];
  for (const part of all) {
    for (const [name, subschema] of declaredBy(part, meter)) subschemas.get(name)?.push(subschema);
  }
  const requiredNames = requiredBy(all, meter);

  return [...subschemas]
    .map(([name, declarations]) => {
      const parts = withIncluded(declarations, meter);
      // In draft 3, a property's own schema says that it is required.
      const required = requiredNames.has(name) || declarations.some((part) => part.get('required') === true);
      return { name, parts, required, order: first(parts, 'order', 'number') ?? Number.MAX_VALUE };
    })
    .filter(({ parts }) => parts.length > 0 && !forbid(parts))
    .sort((a, b) => a.order - b.order);
}

function* declaredBy(part: Part, meter: Meter): Iterable<[name: string, Part]> {
  for (const [name = '', subschema] of part.under('properties')) {
    meter.spend(10 + (name.length >> 4));
    yield [name, subschema];
  }
}

function requiredBy(parts: readonly Part[], meter: Meter): Set<string> {
  const names = new Set<string>();
  for (const part of parts) {
    const required = part.get('required');
    for (const name of Array.isArray(required) ? required : []) {
      meter.spend(10 + (name.length >> 4));
      names.add(name);
    }
  }
  return names;
}

/** The schemas for every item of an array. A tuple's items differ, so it has none. */
export function itemOf(parts: readonly Part[], meter: Meter): Part[] | undefined {
  if (parts.some((part) => part.place.has('prefixItems') || Array.isArray(part.get('items'))))
    return undefined;
  const item = withIncluded(
    parts.flatMap((part) => [...part.under('items').values()]),
    meter,
  );
  return item.length === 0 || forbid(item) ? undefined : item;
}
