import { type Evaluation, hasType, type JsonType, type Subschema, type ValueOf } from '@schemarena/core';
import { typeName } from '@schemarena/vocabulary-validation';

const member = { anyOf: [{ type: 'string' }, { type: 'schema' }] } as const;
const value = { anyOf: [{ type: 'string' }, { type: 'array', items: member }] } as const;

/** The value of `type` and `disallow`: names of types and schemas, mixed. */
export const typeUnion = {
  value,
  strictValue: { anyOf: [{ type: 'string' }, { type: 'array', items: member, uniqueItems: true }] },
  inPlace: true,
} as const;

export interface TypeUnion {
  readonly names: readonly string[];
  readonly types: readonly JsonType[];
  readonly subschemas: readonly Subschema[];
}

export function readTypeUnion(written: ValueOf<typeof value>): TypeUnion {
  const members = typeof written === 'string' ? [written] : [...new Set(written)];
  return {
    names: members.filter((name) => typeof name === 'string'),
    types: typeName.enum.filter((type) => members.includes(type)),
    subschemas: members.filter((subschema) => typeof subschema !== 'string'),
  };
}

export function isInUnion(
  { types, subschemas }: TypeUnion,
  instance: unknown,
  evaluation: Evaluation,
): boolean {
  let hasMatch = hasType(instance, types);
  for (const subschema of subschemas) {
    if (hasMatch && !evaluation.exhaustive) break;
    if (evaluation.test(subschema, instance)) hasMatch = true;
  }
  return hasMatch;
}
