// What authors carry over from other drafts, and from OpenAPI.

import type { Keyword, Specification, Spelling } from '@schemarena/core';
import {
  $idWithAnchor,
  additionalItems,
  itemsOrTuple,
  propertiesWithFlags,
  propertiesWithUnhiddenFlags,
  requiredFlag,
  switchedBounds,
} from '@schemarena/vocabulary-legacy';
import {
  exclusiveMaximum,
  exclusiveMinimum,
  maximum,
  minimum,
  required,
} from '@schemarena/vocabulary-validation';

function spelling(
  keywords: readonly Keyword[],
  isShownBy: Spelling['isShownBy'],
  draft: string,
  remedy: string,
): Spelling {
  return {
    keywords,
    isShownBy,
    advice: `that is the spelling of ${draft}: ${remedy}, or name that draft in \`$schema\``,
  };
}

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

const tuple = spelling(
  [itemsOrTuple, additionalItems],
  Array.isArray,
  'draft 7',
  'use `prefixItems`, and `items` for `additionalItems`',
);

const fragmentId = spelling(
  [$idWithAnchor],
  (id) => typeof id === 'string' && /^#|#./s.test(id),
  'draft 7',
  'use `$anchor`',
);

const booleanBounds = switchedBounds.map((keywords) =>
  spelling(keywords, isBoolean, 'draft 4', 'give the bound itself here'),
);

const numericBounds = [
  [exclusiveMinimum, minimum],
  [exclusiveMaximum, maximum],
].map((keywords) =>
  spelling(
    keywords,
    (value) => typeof value === 'number',
    'draft 6',
    `put the number in \`${keywords[1].name}\` and true here`,
  ),
);

/** `properties` acts for the flag. Nothing in its own value shows whether one waits behind a reference. */
const flags = (properties: Keyword): Spelling[] => [
  spelling([requiredFlag], isBoolean, 'draft 3', 'list the name in the `required` of the object'),
  { keywords: [properties], isShownBy: () => true },
];

export const draft03Spellings = [
  ...numericBounds,
  spelling([required], Array.isArray, 'draft 4', 'give each property `"required": true`'),
];
export const draft04Spellings = [...numericBounds, ...flags(propertiesWithUnhiddenFlags)];
export const middleSpellings = [...booleanBounds, ...flags(propertiesWithUnhiddenFlags)];
export const draft2019Spellings = [...booleanBounds, ...flags(propertiesWithFlags), fragmentId];
export const draft2020Spellings = [...draft2019Spellings, tuple];

export const nullSwitch: Specification['nullSwitch'] = {
  name: 'nullable',
  advice:
    '`nullable` is ignored here: pass the vocabulary `nullable` of schemarena/openapi, or allow null in the schema',
};
