import {
  codePointLength,
  defineKeyword,
  type Failure,
  hasLengthWithin,
  type Meter,
  metered,
} from '@schemarena/core';
import { Price } from '@schemarena/meter';
import { count, wrongSize } from './size.js';

export const minLength = defineKeyword({
  name: 'minLength',
  value: count,
  appliesTo: 'string',
  evaluate: (min, text, evaluation) => hasLengthWithin(text, min, Infinity, evaluation),
  message: wrongLength,
  facts: (min) => ({ size: { min }, complete: true }),
});

export const maxLength = defineKeyword({
  name: 'maxLength',
  value: count,
  appliesTo: 'string',
  evaluate: (max, text, evaluation) => hasLengthWithin(text, 0, max, evaluation),
  message: wrongLength,
  facts: (max) => ({ size: { max }, complete: true }),
});

function wrongLength(limit: number, text: string, meter: Meter): Failure {
  return wrongSize(limit, codePointLength(metered(text, meter, Price.ReadCharacter)), 'character');
}
