import type { Keyword } from '@schemarena/core';
import { $defs } from '@schemarena/vocabulary-core';

export const definitions: Keyword = { ...$defs, name: 'definitions' };
