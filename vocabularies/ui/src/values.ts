import { type JsonType, jsonTypeOf, type Meter, show, ValueSet } from '@schemarena/core';
import type { FormOption } from './form.js';
import type { Part } from './parts.js';

const TYPES: readonly JsonType[] = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];

/** The keywords that betray the type of a schema without `type`. */
const HINTS: readonly (readonly [keyword: string, JsonType])[] = [
  ['properties', 'object'],
  ['required', 'object'],
  ['items', 'array'],
];

/** The one type, besides `null`, that all the schemas allow. */
export function typeOf(
  parts: readonly Part[],
  meter: Meter,
  options: readonly FormOption[] = [],
): JsonType | undefined {
  let types = TYPES;
  for (const part of parts) {
    const declared = part.get('type');
    if (declared === undefined) continue;

    const names = [declared].flat();
    meter.spend(2 * names.length);
    types = types.filter((type) => names.includes(type) || (type === 'integer' && names.includes('number')));
  }
  if (types === TYPES) {
    if (options.length === 0) return hintedType(parts);
    types = TYPES.filter((type) => options.some(({ value }) => jsonTypeOf(value) === type));
  }
  const distinct = types.filter(
    (type) => type !== 'null' && !(type === 'integer' && types.includes('number')),
  );
  return distinct.length === 1 ? distinct[0] : undefined;
}

function hintedType(parts: readonly Part[]): JsonType | undefined {
  return HINTS.find(([keyword]) => parts.some((part) => typeof part.get(keyword) === 'object'))?.[1];
}

/** Those of the `candidates` that every `const` and `enum` allows. Without candidates, the first one's values. */
export function optionsOf(
  parts: readonly Part[],
  meter: Meter,
  candidates?: FormOption[],
): FormOption[] | undefined {
  let options = candidates;
  for (const values of parts.flatMap(valueLists)) {
    const allowed = new ValueSet(options === undefined ? [] : values, meter);
    options =
      options?.filter(({ value }) => allowed.has(value, meter)) ??
      values.filter((value) => allowed.add(value, meter)).map(optionFor);
  }
  return options;
}

function valueLists(part: Part): (readonly unknown[])[] {
  const constant = part.get('const');
  return [constant === undefined ? undefined : [constant], part.get('enum')].filter(Array.isArray);
}

function optionFor(value: unknown): FormOption {
  return { label: typeof value === 'string' ? value : show(value), value };
}
