import type { StrictValueSchema } from '@schemarena/core';

// What the meta-schemas demand of the fields of a link description, for `strict` and for the documents alike.

export const text = { type: 'string' } as const;
export const template = { type: 'string', format: 'uri-template' } as const;
const pointer = {
  anyOf: [
    { type: 'string', format: 'json-pointer' },
    { type: 'string', format: 'relative-json-pointer' },
  ],
} as const;

export const SCHEMA_FIELDS = ['hrefSchema', 'targetSchema', 'submissionSchema', 'headerSchema'] as const;

/** From draft 7, apart from `rel` and the schemas. */
export const PLAIN_FIELDS: Readonly<Record<string, StrictValueSchema>> = {
  href: template,
  anchor: template,
  anchorPointer: pointer,
  templatePointers: { type: 'object', additionalProperties: pointer },
  templateRequired: { type: 'array', items: text, uniqueItems: true },
  title: text,
  description: text,
  $comment: text,
  targetMediaType: text,
  submissionMediaType: text,
};

export const MEDIA = { type: 'object', properties: { type: text, binaryEncoding: text } } as const;

/** The same rule for each of these names. */
export function each<Rule>(names: readonly string[], rule: Rule): Record<string, Rule> {
  return Object.fromEntries(names.map((name) => [name, rule]));
}
