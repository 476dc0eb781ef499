import { members, ref, times } from '../build.js';
import type { CostlyInput } from '../input.js';

/** Series of calls in which each makes one validator build or remember something new. */
export const LONG_LIVED: readonly CostlyInput[] = [
  {
    name: 'a large pattern for each call',
    method: 'isValid',
    size: 200,
    verdict: false,
    make: (size) => ({
      schema: {
        properties: members(size, (index) => [`p${index}`, { pattern: `^b(?:a?){${15_000 + index}}` }]),
      },
      series: times(size, (index) => ({ [`p${index}`]: 'c' })),
    }),
  },
  {
    name: 'a new conjunction for each call',
    method: 'isValid',
    size: 20_000,
    verdict: true,
    make: (size) => {
      // Which definitions apply at a depth tells the last 16 keys of the way there.
      const step = (index: number) => ({ additionalProperties: ref(`d${index + 1}`), minProperties: 0 });
      const $defs = { ...members(16, (index) => [`d${index}`, step(index)]), d16: { type: 'object' } };
      const path = (bits: number) =>
        [...bits.toString(2)].reduce<unknown>((inner, bit) => ({ [bit === '1' ? 'a' : 'b']: inner }), {});
      return {
        schema: { properties: { a: { allOf: [{ $ref: '#' }, ref('d0')] }, b: { $ref: '#' } }, $defs },
        series: times(size, path),
      };
    },
  },
  {
    name: 'a long location for each call',
    method: 'validate',
    size: 3_000,
    verdict: false,
    make: (size) => ({
      schema: {
        additionalProperties: {
          properties: { ['k'.repeat(size)]: { properties: members(size, (index) => [`p${index}`, false]) } },
        },
      },
      series: times(size, (index) => ({ a: { ['k'.repeat(size)]: { [`p${index}`]: 0 } } })),
    }),
  },
  {
    name: 'a missing document for each call',
    method: 'subschema',
    size: 3_000,
    mayRefuse: true,
    make: (size) => ({ schema: {}, series: times(size, (index) => `urn:${index}${'a'.repeat(7_000)}`) }),
  },
  {
    name: 'many spellings in each header',
    method: 'MessageValidator',
    size: 3_000,
    verdict: true,
    make: (size) => ({
      schema: { $id: 'urn:/a' },
      series: times(30, (call) => {
        const uris = times(size, (index) => `urn:/${call}-${index}/../a`);
        return `application/json; schema="${uris.join(' ')}"`;
      }),
    }),
  },
];
