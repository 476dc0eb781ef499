import type { Keyword } from '@schemarena/core';
import { multipleOf } from '@schemarena/vocabulary-validation';

export const divisibleBy: Keyword = { ...multipleOf, name: 'divisibleBy' };
