import type { Keyword, Standard } from '@schemarena/core';
import {
  additionalProperties,
  allOf,
  anyOf,
  not,
  oneOf,
  patternProperties,
  properties,
  propertyNames,
} from '@schemarena/vocabulary-applicator';
import { $defs, $schema } from '@schemarena/vocabulary-core';
import {
  $idWithAnchor,
  $refAlone,
  additionalItems,
  containsWithoutAnnotation,
  definitions,
  dependencies,
  itemsOrTuple,
} from '@schemarena/vocabulary-legacy';
import { defaultValue, description, examples, title } from '@schemarena/vocabulary-meta-data';
import { validation } from '@schemarena/vocabulary-validation';
import { distinctEnum } from './early-drafts.js';
import { definitionsFrom, VALIDATION_DEFINITIONS } from './meta-schema/definitions.js';
import { describe, type Idiom } from './meta-schema/describe.js';
import { defineSingleDocumentStandard } from './single-document.js';
import { middleSpellings } from './spellings.js';

const FROM_2019 = ['minContains', 'maxContains', 'dependentRequired'];

/** The keywords that drafts 6 and 7 share. */
export const middleKeywords: readonly Keyword[] = [
  $schema,
  $idWithAnchor,
  $refAlone,
  definitions,
  title,
  description,
  defaultValue,
  examples,
  ...validation.keywords
    .filter(({ name }) => !FROM_2019.includes(name))
    .map((keyword) => (keyword.name === 'enum' ? distinctEnum : keyword)),
  properties,
  patternProperties,
  additionalProperties,
  propertyNames,
  itemsOrTuple,
  additionalItems,
  containsWithoutAnnotation,
  allOf,
  anyOf,
  oneOf,
  not,
  dependencies,
];

export function defineMiddleDraft(name: string, uri: string, keywords: readonly Keyword[]): Standard {
  const idiom: Idiom = { uri, subschema: { $ref: '#' }, root: { type: ['object', 'boolean'] } };
  return defineSingleDocumentStandard({
    name,
    uris: [uri],
    keywords,
    idiom,
    spellings: middleSpellings,
    annex: $defs,
    metaSchema: () => ({
      $id: uri,
      ...describe(idiom, keywords),
      definitions: definitionsFrom(idiom, keywords, ['schemaArray', ...VALIDATION_DEFINITIONS]),
    }),
  });
}
