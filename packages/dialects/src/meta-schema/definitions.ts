import type { JsonObject, Keyword } from '@schemarena/core';
import { typeName } from '@schemarena/vocabulary-validation';
import { type Idiom, rulesOf, translate } from './describe.js';

/** The definitions that published schemas point into, each by a keyword whose value it describes. */
const DESCRIBED_KEYWORD: Readonly<Record<string, string>> = {
  anchorString: '$anchor',
  uriString: '$schema',
  iriString: '$schema',
  uriReferenceString: '$ref',
  iriReferenceString: '$ref',
  schemaArray: 'allOf',
  stringArray: 'required',
  positiveInteger: 'maxLength',
  positiveIntegerDefault0: 'minLength',
  nonNegativeInteger: 'maxLength',
  nonNegativeIntegerDefault0: 'minLength',
};

export const VALIDATION_DEFINITIONS = [
  'nonNegativeInteger',
  'nonNegativeIntegerDefault0',
  'simpleTypes',
  'stringArray',
];

export function definitionsFrom(
  idiom: Idiom,
  keywords: readonly Keyword[],
  names: readonly string[],
): JsonObject {
  return Object.fromEntries(
    names.map((name) => {
      const keyword = keywords.find((candidate) => candidate.name === DESCRIBED_KEYWORD[name]);
      const schema = translate(idiom, name === 'simpleTypes' ? typeName : rulesOf(keyword as Keyword));
      // Up to draft 7, the published ones have these two parts, and a pointer may lead to either.
      return [name, name.endsWith('Default0') ? { allOf: [schema, {}] } : schema];
    }),
  );
}
