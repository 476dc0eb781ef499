import { defineKeyword } from '@schemarena/core';
import { appliesTarget } from '@schemarena/vocabulary-core';

// Recursion in 2019-09 is dynamic referencing with a single, nameless anchor.

export const $recursiveAnchor = defineKeyword({
  name: '$recursiveAnchor',
  value: { type: 'boolean' },
  identify: (isAnchor) => (isAnchor ? { dynamicAnchor: '' } : {}),
});

export const $recursiveRef = defineKeyword({
  name: '$recursiveRef',
  value: { type: 'string' },
  strictValue: { format: 'uri-reference' },
  compile: (uri, context) => context.dynamicReference('', uri),
  ...appliesTarget,
});
