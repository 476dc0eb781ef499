import { defineFormat, draft06Formats } from '@schemarena/vocabulary-format';
import { withoutRegexFormat } from './early-drafts.js';
import { withRules } from './meta-schema/describe.js';
import { defineMiddleDraft, middleKeywords } from './middle-drafts.js';

export const draft06 = defineMiddleDraft('draft 6', 'http://json-schema.org/draft-06/schema#', [
  ...middleKeywords
    .map(withoutRegexFormat)
    .map((keyword) =>
      keyword.name === 'patternProperties' ? withRules(keyword, { propertyNames: {} }) : keyword,
    ),
  defineFormat({ formats: draft06Formats, asserts: () => true }),
]);
