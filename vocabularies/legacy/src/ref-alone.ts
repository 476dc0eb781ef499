import type { Keyword } from '@schemarena/core';
import { $ref } from '@schemarena/vocabulary-core';

/** Up to draft 7, a reference stands for its whole schema. */
export const $refAlone: Keyword = { ...$ref, hidesSiblings: true };
