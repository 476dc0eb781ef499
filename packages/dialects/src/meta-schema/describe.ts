import type { JsonObject, Keyword, StrictValueSchema } from '@schemarena/core';

/** How a dialect says what a meta-schema needs to say. */
export interface Idiom {
  /** The URI of the standard meta-schema. */
  readonly uri: string;
  /** The schema for a subschema: a reference to the meta-schema itself. */
  readonly subschema: JsonObject;
  /** What each meta-schema has at its root, besides its identifier and its keywords. */
  readonly root: JsonObject;
  /** Rewrites one schema, without its subschemas, from today's keywords into the dialect's. */
  respell?(schema: JsonObject): JsonObject;
}

/** All that the meta-schema demands of a keyword's value. */
export function rulesOf({ value, strictValue }: Keyword): StrictValueSchema {
  const { type, ...rules } = { ...value, ...strictValue };
  return rules.anyOf || type === undefined ? rules : { type, ...rules };
}

/** A meta-schema for these keywords, assembled from their declarations. */
export function describe(idiom: Idiom, keywords: readonly Keyword[]): JsonObject {
  const siblings = keywords.flatMap(({ name, strictSibling }) =>
    strictSibling ? [[name, [strictSibling]]] : [],
  );
  return {
    $schema: idiom.uri,
    ...idiom.root,
    properties: translateEach(
      idiom,
      Object.fromEntries(keywords.map((keyword) => [keyword.name, rulesOf(keyword)])),
    ),
    ...(siblings.length > 0 && { dependencies: Object.fromEntries(siblings) }),
  };
}

function translateEach(idiom: Idiom, rules: Readonly<Record<string, StrictValueSchema>>): JsonObject {
  return Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, translate(idiom, rule)]));
}

export function translate(idiom: Idiom, rules: StrictValueSchema): JsonObject {
  if (rules.type === 'schema') return { ...idiom.subschema };
  const {
    description: _,
    items,
    properties,
    additionalProperties,
    propertyNames,
    anyOf,
    ...assertions
  } = rules;
  const schema = {
    ...assertions,
    ...(items && { items: translate(idiom, items) }),
    ...(properties && { properties: translateEach(idiom, properties) }),
    ...(additionalProperties && { additionalProperties: translate(idiom, additionalProperties) }),
    ...(propertyNames && { propertyNames: translate(idiom, propertyNames) }),
    ...(anyOf && { anyOf: anyOf.map((alternative) => translate(idiom, alternative)) }),
  };
  return idiom.respell?.(schema) ?? schema;
}

/** A keyword under further rules of the meta-schema. */
export function withRules(keyword: Keyword, rules: StrictValueSchema): Keyword {
  return { ...keyword, strictValue: { ...keyword.strictValue, ...rules } };
}
