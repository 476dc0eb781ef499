import type { Keyword, StrictValueSchema } from '@schemarena/core';
import { typeName } from '@schemarena/vocabulary-validation';
import { rulesOf } from './describe.js';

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
  keywords: readonly Keyword[],
  names: readonly string[],
): Record<string, StrictValueSchema> {
  return Object.fromEntries(
    names.map((name) => {
      const keyword = keywords.find((candidate) => candidate.name === DESCRIBED_KEYWORD[name]);
      return [name, name === 'simpleTypes' ? typeName : rulesOf(keyword as Keyword)];
    }),
  );
}
