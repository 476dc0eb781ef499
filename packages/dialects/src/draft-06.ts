import { defineFormat, draft06Formats } from '@schemarena/vocabulary-format';
import { defineMiddleDraft } from './middle-drafts.js';

export const draft06 = defineMiddleDraft('draft 6', 'http://json-schema.org/draft-06/schema#', [
  defineFormat({ formats: draft06Formats, asserts: () => true }),
]);
