import { defineKeyword, type Keyword } from '@schemarena/core';
import { type Bound, boundsNumber } from '@schemarena/vocabulary-validation';

const switchValue = { type: 'boolean' } as const;

/** In drafts 3 and 4, a boolean beside a bound makes it exclusive. */
function defineSwitchedBound(name: string, switchName: string, side: Bound['side']): Keyword[] {
  return [
    defineKeyword({ name: switchName, behaviours: ['assertion'], value: switchValue, strictSibling: name }),
    defineKeyword({
      name,
      value: { type: 'number' },
      reads: { [switchName]: switchValue },
      compile: (limit, { siblings }): Bound => ({ limit, side, exclusive: siblings[switchName] === true }),
      ...boundsNumber,
    }),
  ];
}

/** Each switch, and the bound that it belongs to. */
export const switchedBounds = [
  defineSwitchedBound('minimum', 'exclusiveMinimum', 'min'),
  defineSwitchedBound('maximum', 'exclusiveMaximum', 'max'),
];
