import { defineKeyword, show } from '@schemarena/core';
import { isBase64, jsonCarrier, readJson } from './decode.js';

export const contentMediaType = defineKeyword({
  name: 'contentMediaType',
  behaviours: ['annotation', 'assertion'],
  strictValue: { type: 'string' },
  appliesTo: 'string',
  reads: { contentEncoding: {} },
  compile(mediaType, { options, siblings }) {
    const carrier =
      options.content === 'assert' ? jsonCarrier(mediaType, siblings.contentEncoding) : undefined;
    return carrier && { mediaType, carrier };
  },
  // Bad base64 is for `contentEncoding` to report.
  evaluate: ({ carrier }, text, evaluation) =>
    (carrier === 'base64' && !isBase64(text, evaluation)) ||
    readJson(text, carrier, evaluation) !== undefined,
  message: ({ mediaType, carrier }, text) => ({
    message: `must hold JSON${carrier === 'base64' ? ' in base64' : ''}, which ${show(text)} does not`,
    params: { mediaType },
  }),
});
