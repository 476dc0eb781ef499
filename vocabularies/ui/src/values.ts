import { type JsonType, jsonTypeOf, type Meter, metered } from '@schemarena/core';
import { FormPrice } from '@schemarena/meter';
import type { FormOption } from './form.js';
import type { FormKeyword, Part } from './parts.js';

const TYPES: readonly JsonType[] = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];

/** The keywords that betray the type of a schema without `type`. */
const HINTS: readonly (readonly [keyword: FormKeyword, JsonType])[] = [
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

    const names: unknown[] = metered(
      Array.isArray(declared) ? declared : [declared],
      meter,
      FormPrice.TypeName,
    );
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
  candidates?: readonly FormOption[],
): readonly FormOption[] | undefined {
  let options = candidates;
  for (const part of parts) {
    for (const values of part.valueLists)
      options = options === undefined ? values.options : values.filter(options);
  }
  return options;
}
