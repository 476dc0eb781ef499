import {
  aType,
  defineKeyword,
  type Failure,
  found,
  hasType,
  type JsonType,
  jsonTypeOf,
  list,
} from '@schemarena/core';

export const typeName = {
  type: 'string',
  enum: ['array', 'boolean', 'integer', 'null', 'number', 'object', 'string'],
} as const;

export const type = defineKeyword({
  name: 'type',
  value: {
    anyOf: [typeName, { type: 'array', items: typeName }],
    description: 'the name of a type, or an array of such names',
  },
  strictValue: { anyOf: [typeName, { type: 'array', items: typeName, minItems: 1, uniqueItems: true }] },
  compile: (names) => (typeof names === 'string' ? [names] : [...new Set(names)]),
  evaluate: (types, instance) => hasType(instance, types),
  message: wrongType,
  facts: (types) => ({ types, complete: true }),
});

export function wrongType(expected: readonly JsonType[], instance: unknown): Failure {
  return {
    message:
      expected.length === 0
        ? 'no value is allowed here'
        : `must be ${list(expected, 'or', aType)}, not ${found(instance)}`,
    params: { expected: [...expected], actual: jsonTypeOf(instance) },
  };
}
