import { checkOptions, Dialect, type JsonObject, SchemaError, type Vocabulary } from '@schemarena/core';
import { applicator } from '@schemarena/vocabulary-applicator';
import { content } from '@schemarena/vocabulary-content';
import { $anchor, $ref, core } from '@schemarena/vocabulary-core';
import { formatAnnotation, formatAssertion } from '@schemarena/vocabulary-format';
import { definitions, dependencies } from '@schemarena/vocabulary-legacy';
import { metaData } from '@schemarena/vocabulary-meta-data';
import { unevaluated } from '@schemarena/vocabulary-unevaluated';
import { validation } from '@schemarena/vocabulary-validation';
import { VALIDATION_DEFINITIONS } from './meta-schema/definitions.js';
import { describe, type Idiom } from './meta-schema/describe.js';
import { defineModularStandard } from './modular.js';
import { draft2020Spellings } from './spellings.js';

const idiom: Idiom = {
  uri: 'https://json-schema.org/draft/2020-12/schema',
  subschema: { $dynamicRef: '#meta' },
  root: { $dynamicAnchor: 'meta', type: ['object', 'boolean'] },
};

export const draft2020 = defineModularStandard({
  name: '2020-12',
  idiom,
  vocabularies: [core, applicator, unevaluated, validation, metaData, formatAnnotation, content],
  optionalVocabularies: [formatAssertion],
  retainedKeywords: [definitions, dependencies],
  spellings: draft2020Spellings,
  reservedKeywords: [
    { ...$anchor, name: '$recursiveAnchor' },
    { ...$ref, name: '$recursiveRef' },
  ],
  definitions: {
    core: ['anchorString', 'uriString', 'uriReferenceString'],
    applicator: ['schemaArray'],
    validation: VALIDATION_DEFINITIONS,
  },
});

/** The vocabularies of 2020-12, for `metaSchemaOf` and for a vocabulary's `requires`. */
export const standardVocabularies = {
  core,
  applicator,
  unevaluated,
  validation,
  metaData,
  formatAnnotation,
  formatAssertion,
  content,
} as const;

/**
 * The meta-schema, to be known by `uri`, of the dialect that has these vocabularies and the core of 2020-12.
 * Throws a `SchemaError` if they do not fit together.
 */
export function metaSchemaOf(uri: string, vocabularies: readonly Vocabulary[]): JsonObject {
  if (typeof uri !== 'string' || !Array.isArray(vocabularies)) {
    throw new SchemaError('invalid-option', '`metaSchemaOf` takes a URI and an array of vocabularies');
  }
  checkOptions({ vocabularies });
  const dialect = new Dialect(uri, draft2020, [...new Set([core, ...vocabularies])]);
  return {
    $id: uri,
    $vocabulary: Object.fromEntries(dialect.vocabularies.map((vocabulary) => [vocabulary.uri, true])),
    ...describe(
      idiom,
      Array.from(dialect.keywords.values(), ({ keyword }) => keyword),
    ),
  };
}
