import type { Keyword, Vocabulary } from '@schemarena/core';
import { applicator } from '@schemarena/vocabulary-applicator';
import { content } from '@schemarena/vocabulary-content';
import { $anchor, $comment, $defs, $id, $ref, $schema, $vocabulary } from '@schemarena/vocabulary-core';
import { defineFormat, draft2019Formats } from '@schemarena/vocabulary-format';
import {
  $recursiveAnchor,
  $recursiveRef,
  additionalItems,
  containsWithoutAnnotation,
  definitions,
  dependencies,
  itemsOrTuple,
} from '@schemarena/vocabulary-legacy';
import { metaData } from '@schemarena/vocabulary-meta-data';
import { unevaluated } from '@schemarena/vocabulary-unevaluated';
import { validation } from '@schemarena/vocabulary-validation';
import { VALIDATION_DEFINITIONS } from './meta-schema/definitions.js';
import { withRules } from './meta-schema/describe.js';
import { defineModularStandard } from './modular.js';
import { draft2019Spellings } from './spellings.js';

const BASE = 'https://json-schema.org/draft/2019-09';
const CHANGED_IN_2020 = ['prefixItems', 'items', 'contains'];

/** `successors` are the vocabularies of 2020-12 that it became. */
function vocabulary(name: string, keywords: readonly Keyword[], successors = [name]): Vocabulary {
  const provides = successors.map((successor) => `https://json-schema.org/draft/2020-12/vocab/${successor}`);
  return { uri: `${BASE}/vocab/${name}`, keywords, provides };
}

const format = vocabulary(
  'format',
  [
    defineFormat({
      formats: draft2019Formats,
      asserts: (context) => context.requiresVocabulary(`${BASE}/vocab/format`),
    }),
  ],
  ['format-annotation'],
);

export const draft2019 = defineModularStandard({
  name: '2019-09',
  idiom: {
    uri: `${BASE}/schema`,
    subschema: { $recursiveRef: '#' },
    root: { $recursiveAnchor: true, type: ['object', 'boolean'] },
  },
  vocabularies: [
    vocabulary('core', [
      $schema,
      $vocabulary,
      $id,
      withRules($anchor, { pattern: '^[A-Za-z][-A-Za-z0-9.:_]*$' }),
      $recursiveAnchor,
      $ref,
      $recursiveRef,
      $defs,
      $comment,
    ]),
    vocabulary(
      'applicator',
      [
        itemsOrTuple,
        additionalItems,
        containsWithoutAnnotation,
        ...applicator.keywords.filter(({ name }) => !CHANGED_IN_2020.includes(name)),
        ...unevaluated.keywords,
      ],
      ['applicator', 'unevaluated'],
    ),
    vocabulary('validation', validation.keywords),
    vocabulary('meta-data', metaData.keywords),
    format,
    vocabulary('content', content.keywords),
  ],
  spellings: draft2019Spellings,
  notRequired: format,
  retainedKeywords: [definitions, dependencies],
  definitions: { applicator: ['schemaArray'], validation: VALIDATION_DEFINITIONS },
});
