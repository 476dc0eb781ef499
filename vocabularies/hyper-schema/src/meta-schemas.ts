import type { JsonObject } from '@schemarena/core';
import { each, MEDIA, PLAIN_FIELDS, SCHEMA_FIELDS, template, text } from './fields.js';

// Each is written in the standard dialect of its version, since a meta-schema that names itself would leave
// its keywords unknown.

export const VOCABULARY_URI = 'https://json-schema.org/draft/2019-09/vocab/hyper-schema';

/** A schema's identifier is where it lives. */
const SELF_LINK = { links: [{ rel: 'self', href: '{+%24id}' }] };

/** Makes the subschemas in a document of draft 6 or 7 hyper-schemas too. */
function recursionInto(further: readonly string[]): JsonObject {
  const hyperSchema = { $ref: '#' };
  const hyperSchemas = { type: 'array', items: hyperSchema };
  const single = ['additionalItems', 'additionalProperties', 'contains', 'not', 'propertyNames', ...further];
  return {
    ...each(single, hyperSchema),
    ...each(['allOf', 'anyOf', 'oneOf'], hyperSchemas),
    ...each(['definitions', 'patternProperties', 'properties'], { additionalProperties: hyperSchema }),
    items: { anyOf: [hyperSchemas, hyperSchema] },
    dependencies: { additionalProperties: { anyOf: [{ type: 'array' }, hyperSchema] } },
  };
}

/** The schema of a link description, which keeps its optional part under the name that others refer to. */
function description(container: string, rel: JsonObject, subschema: JsonObject): JsonObject {
  const properties = { ...PLAIN_FIELDS, ...each(SCHEMA_FIELDS, subschema), rel };
  return {
    required: ['href', 'rel'],
    allOf: [{ $ref: `#/${container}/noRequiredFields` }],
    [container]: { noRequiredFields: { type: 'object', properties } },
  };
}

/** The schema of a list of links in the output form. */
function output(optionalFields: string): JsonObject {
  const varchars = '(?:\\w|%[\\da-fA-F]{2})+';
  return {
    type: 'array',
    items: {
      allOf: [{ $ref: optionalFields }],
      required: ['attachmentPointer', 'contextPointer', 'contextUri', 'rel'],
      properties: {
        ...each(['attachmentPointer', 'contextPointer'], { ...text, format: 'json-pointer' }),
        ...each(['contextUri', 'targetUri'], { ...text, format: 'uri' }),
        rel: text,
        hrefInputTemplates: { type: 'array', items: template },
        hrefPrepopulatedInput: {
          type: 'object',
          propertyNames: { pattern: `^${varchars}(?:\\.${varchars})*$` },
        },
      },
      dependencies: { hrefSchema: ['hrefInputTemplates', 'hrefPrepopulatedInput'] },
      anyOf: [{ required: ['targetUri'] }, { required: ['hrefSchema'] }],
    },
  };
}

/** The documents of one version, by URI. */
function version(root: string, end: string, documents: Record<string, JsonObject>): JsonObject {
  return Object.fromEntries(
    Object.entries(documents).map(([name, body]) => {
      const $id = `${root}/${name}${end}`;
      return [$id, { $schema: `${root}/schema${end}`, $id, ...body }];
    }),
  );
}

function draft6(): JsonObject {
  return version('http://json-schema.org/draft-06', '#', {
    'hyper-schema': {
      allOf: [{ $ref: 'schema' }],
      properties: {
        ...recursionInto([]),
        base: text,
        links: { type: 'array', items: { $ref: '#/definitions/linkDescription' } },
        media: MEDIA,
        readOnly: { type: 'boolean' },
      },
      definitions: { linkDescription: { $ref: 'links' } },
      ...SELF_LINK,
    },
    links: {
      type: 'object',
      required: ['href'],
      properties: {
        href: template,
        ...each(['rel', 'title', 'mediaType', 'submissionEncType'], text),
        ...each(['hrefSchema', 'targetSchema', 'submissionSchema'], { $ref: 'hyper-schema' }),
      },
    },
  });
}

function draft7(): JsonObject {
  return version('http://json-schema.org/draft-07', '#', {
    'hyper-schema': {
      allOf: [{ $ref: 'schema' }],
      properties: {
        ...recursionInto(['if', 'then', 'else']),
        base: template,
        links: { type: 'array', items: { $ref: 'links' } },
      },
      ...SELF_LINK,
    },
    links: description('definitions', text, { $ref: 'hyper-schema' }),
    'hyper-schema-output': output('links#/definitions/noRequiredFields'),
  });
}

function modular(
  name: string,
  vocabularies: Record<string, boolean>,
  extensionPoint: JsonObject,
  subschema: JsonObject,
): JsonObject {
  const root = `https://json-schema.org/draft/${name}`;
  const standard = Object.entries(vocabularies).map(([last, required]) => [
    `${root}/vocab/${last}`,
    required,
  ]);
  return version(root, '', {
    'hyper-schema': {
      $vocabulary: { ...Object.fromEntries(standard), [VOCABULARY_URI]: true },
      ...extensionPoint,
      allOf: [{ $ref: 'schema' }, { $ref: 'meta/hyper-schema' }],
      ...SELF_LINK,
    },
    'meta/hyper-schema': {
      ...extensionPoint,
      type: ['object', 'boolean'],
      properties: { base: template, links: { type: 'array', items: { $ref: '../links' } } },
      ...SELF_LINK,
    },
    links: description('$defs', { type: ['string', 'array'], items: text, minItems: 1 }, subschema),
    'output/hyper-schema': output('../links#/$defs/noRequiredFields'),
  });
}

const IN_BOTH = each(['core', 'applicator', 'validation', 'meta-data', 'content'], true);

export const metaSchemas: JsonObject = {
  ...draft6(),
  ...draft7(),
  ...modular('2019-09', { ...IN_BOTH, format: false }, { $recursiveAnchor: true }, { $ref: 'hyper-schema' }),
  ...modular(
    '2020-12',
    { ...IN_BOTH, unevaluated: true, 'format-annotation': true },
    { $dynamicAnchor: 'meta' },
    { $dynamicRef: 'hyper-schema#meta' },
  ),
};
