import { defineKeyword, type Keyword } from '@schemarena/core';
import { applicator } from '@schemarena/vocabulary-applicator';
import { content } from '@schemarena/vocabulary-content';
import {
  $anchor,
  $comment,
  $defs,
  $dynamicAnchor,
  $dynamicRefByName,
  $id,
  $ref,
  $schema,
  $vocabulary,
} from '@schemarena/vocabulary-core';
import { defineFormat, v1Formats } from '@schemarena/vocabulary-format';
import { definitions, dependencies } from '@schemarena/vocabulary-legacy';
import { metaData } from '@schemarena/vocabulary-meta-data';
import { unevaluated } from '@schemarena/vocabulary-unevaluated';
import { validation } from '@schemarena/vocabulary-validation';
import { definitionsFrom, VALIDATION_DEFINITIONS } from './meta-schema/definitions.js';
import { describe, type Idiom, withRules } from './meta-schema/describe.js';
import { defineSingleDocumentStandard } from './single-document.js';
import { draft2020Spellings } from './spellings.js';

const uri = 'https://json-schema.org/v1';
const datedUri = `${uri}/2026`;

const coreKeywords: readonly Keyword[] = [
  withRules($schema, { format: 'iri' }),
  withRules($id, { format: 'iri-reference', pattern: '^[^#]*$' }),
  withRules($ref, { format: 'iri-reference' }),
  $anchor,
  $dynamicAnchor,
  $dynamicRefByName,
  $defs,
  $comment,
];

const keywords: readonly Keyword[] = [
  ...coreKeywords,
  ...[validation, applicator, unevaluated, metaData, content].flatMap((vocabulary) => vocabulary.keywords),
  defineFormat({ formats: v1Formats, asserts: () => true, refusesUnknown: () => true }),
];

const idiom: Idiom = {
  uri,
  subschema: { $dynamicRef: 'meta' },
  root: { $dynamicAnchor: 'meta', type: ['object', 'boolean'] },
};
/** The meta-schema keeps a place for these. */
const PROPOSED = ['$vocabulary', 'propertyDependencies'];
const DEFINITIONS = [
  'anchorString',
  'iriString',
  'iriReferenceString',
  'schemaArray',
  ...VALIDATION_DEFINITIONS,
];

export const v1 = defineSingleDocumentStandard({
  name: 'v1',
  uris: [uri, datedUri],
  keywords,
  idiom,
  retainedKeywords: [definitions, dependencies, $vocabulary],
  spellings: draft2020Spellings,
  extensionPrefix: 'x-',
  metaSchema: () => ({
    $id: datedUri,
    ...describe(idiom, [...keywords, ...PROPOSED.map((name) => defineKeyword({ name }))]),
    patternProperties: { '^x-': true },
    propertyNames: { anyOf: [{ pattern: '^[^$]' }, { enum: coreKeywords.map(({ name }) => name) }] },
    $dynamicRef: 'extension',
    unevaluatedProperties: false,
    $defs: {
      extension: { $dynamicAnchor: 'extension' },
      ...definitionsFrom(idiom, keywords, DEFINITIONS),
    },
  }),
});
