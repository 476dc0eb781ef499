import { defineKeyword, show } from '@schemarena/core';
import { isBase64, namesBase64 } from './decode.js';

export const contentEncoding = defineKeyword({
  name: 'contentEncoding',
  behaviours: ['annotation', 'assertion'],
  strictValue: { type: 'string' },
  appliesTo: 'string',
  compile: (encoding, { options }) =>
    options.content === 'assert' && namesBase64(encoding) ? encoding : undefined,
  evaluate: (_, text, evaluation) => isBase64(text, evaluation),
  message: (encoding, text) => ({
    message: `must be base64, which ${show(text)} is not`,
    params: { encoding },
  }),
});
