import { type Meter, metered } from '@schemarena/core';
import { FormPrice } from '@schemarena/meter';
import { first } from './annotations.js';
import type { Name } from './names.js';
import { forbid, type Part, withIncluded } from './parts.js';

export interface Property {
  readonly name: Name;
  readonly parts: readonly Part[];
  readonly required: boolean;
  readonly order: number;
}

/** The properties that `own` declares or requires, in order, with what `inherited` says of them too. */
export function propertiesOf(own: readonly Part[], inherited: readonly Part[], meter: Meter): Property[] {
  const subschemas = new Map<Name, Part[]>();
  for (const part of own) {
    for (const [name, subschema] of metered(part.properties, meter, FormPrice.DeclaredName)) {
      const declarations = subschemas.get(name);
      if (declarations === undefined) subschemas.set(name, [subschema]);
      else declarations.push(subschema);
    }
  }
  const requiredNames = new Set<Name>();
  for (const part of own) {
    for (const name of metered(part.required, meter, FormPrice.RequiredName)) {
      requiredNames.add(name);
      if (inherited.length === 0 || subschemas.has(name)) continue;
      meter.spend(FormPrice.DeclaredName);
      subschemas.set(name, []);
    }
  }
  for (const part of inherited) {
    for (const [name, subschema] of metered(part.properties, meter, FormPrice.InheritedName))
      subschemas.get(name)?.push(subschema);
    for (const name of metered(part.required, meter, FormPrice.RequiredName)) requiredNames.add(name);
  }

  const properties: Property[] = [];
  for (const [name, declarations] of subschemas) {
    const parts = withIncluded(declarations, meter);
    if (parts.length === 0 || forbid(parts)) continue;
    // In draft 3, a property's own schema says that it is required.
    const required = requiredNames.has(name) || declarations.some((part) => part.get('required') === true);
    const order = first(parts, 'order', 'number');
    if (order !== undefined) meter.spend(FormPrice.OrderedField);
    properties.push({ name, parts, required, order: order ?? Number.MAX_VALUE });
  }
  return properties.sort((a, b) => a.order - b.order);
}

/** The schemas for every item of an array. A tuple's items differ, so it has none. */
export function itemOf(parts: readonly Part[], meter: Meter): readonly Part[] | undefined {
  if (parts.some((part) => part.get('prefixItems') !== undefined || Array.isArray(part.get('items'))))
    return undefined;
  const subschemas: Part[] = [];
  for (const part of parts) for (const subschema of part.under('items')) subschemas.push(subschema);
  if (subschemas.length === 0) return undefined;
  const item = withIncluded(subschemas, meter);
  return forbid(item) ? undefined : item;
}
