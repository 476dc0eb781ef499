import { defineKeyword, printable } from '@schemarena/core';
import { jsonCarrier, readJson } from './decode.js';

export const contentSchema = defineKeyword({
  name: 'contentSchema',
  behaviours: ['annotation', 'assertion'],
  value: { type: 'schema' },
  appliesTo: 'string',
  reads: { contentMediaType: {}, contentEncoding: {} },
  compile(subschema, { options, siblings: { contentMediaType, contentEncoding } }) {
    const carrier = options.content === 'assert' ? jsonCarrier(contentMediaType, contentEncoding) : undefined;
    return carrier && { subschema, carrier };
  },
  evaluate({ subschema, carrier }, text, evaluation) {
    const content = readJson(text, carrier, evaluation);
    // Text that is not JSON is for `contentMediaType` to report.
    if (content === undefined || evaluation.test(subschema, content)) return true;
    return evaluation.fail(() => {
      const reason = evaluation.explain(subschema, content);
      if (reason === undefined) return { message: 'must hold JSON that matches the content schema' };
      const place = reason.instanceLocation === '' ? '' : ` at ${printable(reason.instanceLocation)}`;
      return { message: `in the JSON that it holds${place}: ${reason.message}`, params: { reason } };
    });
  },
  annotation: ({ value, schema }) => (schema.contentMediaType === undefined ? undefined : value),
});
