import { defineKeyword, splitFragment } from '@schemarena/core';

/** Up to draft 7, one keyword gives a schema its URI and, in the fragment, its anchor. */
export const $idWithAnchor = defineKeyword({
  name: '$id',
  value: { type: 'string' },
  strictValue: { format: 'uri-reference' },
  identify(reference) {
    const [uri, anchor] = splitFragment(reference);
    return { ...(uri !== '' && { uri }), ...(anchor !== '' && { anchor }) };
  },
});

/** Its name in drafts 3 and 4. */
export const id = { ...$idWithAnchor, name: 'id' };
