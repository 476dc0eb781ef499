import { type CompileContext, defineVocabulary } from '@schemarena/core';
import { defineFormat } from './format.js';
import { draft2020Formats } from './formats/sets.js';

const ASSERTION = 'https://json-schema.org/draft/2020-12/vocab/format-assertion';
const hasAssertion = (context: CompileContext): boolean => context.hasVocabulary(ASSERTION);

/** One keyword serves both vocabularies, so that a dialect may have both. */
const format = defineFormat({
  formats: draft2020Formats,
  asserts: hasAssertion,
  refusesUnknown: hasAssertion,
});

export const formatAnnotation = defineVocabulary({
  uri: 'https://json-schema.org/draft/2020-12/vocab/format-annotation',
  keywords: [format],
});

export const formatAssertion = defineVocabulary({ uri: ASSERTION, keywords: [format] });
