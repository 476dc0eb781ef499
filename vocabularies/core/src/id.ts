import { defineKeyword, splitFragment } from '@schemarena/core';

export const $id = defineKeyword({
  name: '$id',
  value: {
    type: 'string',
    pattern: '^[^#]*#?$',
    description: 'a URI reference without a fragment',
  },
  strictValue: { format: 'uri-reference' },
  identify: (uri) => ({ uri: splitFragment(uri)[0] }),
});
