import { defineKeyword, hasType, type JsonType, wrongType } from '@schemarena/core';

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
  // The commonest operand of all, a single name, takes no memory of its own.
  compile: (names) => (typeof names === 'string' ? names : [...new Set(names)]),
  evaluate: (names, instance) => hasType(instance, names),
  message: (names, instance) => wrongType(asList(names), instance),
  facts: (names) => ({ types: asList(names), complete: true }),
});

function asList(names: JsonType | readonly JsonType[]): readonly JsonType[] {
  return typeof names === 'string' ? [names] : names;
}
