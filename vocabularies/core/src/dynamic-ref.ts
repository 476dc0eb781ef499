import { defineKeyword, splitFragment } from '@schemarena/core';
import { appliesTarget } from './applies-target.js';

/** In 2020-12, an ordinary reference unless its target has the dynamic anchor that its fragment names. */
export const $dynamicRef = defineKeyword({
  name: '$dynamicRef',
  value: { type: 'string' },
  strictValue: { format: 'uri-reference' },
  compile(uri, context) {
    const [, anchor] = splitFragment(uri);
    return anchor === '' ? context.reference(uri) : context.dynamicReference(anchor, uri);
  },
  ...appliesTarget,
});
