import { members, times, zeros } from '../build.js';
import type { CostlyInput } from '../input.js';

const unknownKeywords = (count: number) => members(count, (index) => [`k${index}`, 0]);

/** Schemas that come from other ecosystems or go to them, and objects that are foreign to a warm validator. */
export const FOREIGN: readonly CostlyInput[] = [
  {
    name: 'spellings of a wide embedded meta-schema',
    method: 'compile',
    size: 6_000,
    verdict: true,
    make: (size) => ({
      schema: {
        $schema: 'https://json-schema.org/draft/2020-12/schema',
        allOf: times(size, (index) => ({ $id: `r${index}`, $schema: `m:a#${index}` })),
        $defs: { meta: { $id: 'm:a', ...unknownKeywords(10 * size) } },
      },
    }),
  },
  {
    name: 'small integers as names, restated',
    method: 'jsonSchema',
    size: 90_000,
    verdict: true,
    make: (size) => ({
      schema: { examples: times(size, () => JSON.parse('{"1000":0}')) },
      instance: 'draft-07',
    }),
  },
  {
    name: 'resources of a wide document, restated',
    method: 'jsonSchema',
    size: 5_000,
    verdict: true,
    make: (size) => {
      const allOf = times(size, (index) => ({ $id: `urn:r${index}` }));
      return {
        schema: { $ref: 'urn:wide' },
        options: { schemas: [{ $id: 'urn:wide', allOf, ...unknownKeywords(4 * size) }] },
        instance: 'draft-2020-12',
      };
    },
  },
  {
    name: 'declared integer keys after plain records',
    method: 'isValid',
    size: 3_000,
    verdict: true,
    make: (size) => {
      const integerKeys = (value: unknown) => members(126, (index) => [`${4e9 + 100_003 * index}`, value]);
      const record = { $id: 'a', required: times(126, (index) => `k${index}`), properties: integerKeys({}) };
      return {
        schema: {
          prefixItems: [{ items: { not: { anyOf: times(size, () => ({ $ref: 'a' })) } } }],
          $defs: { record },
        },
        instance: [[...times(10, () => ({})), ...times(12, () => integerKeys(0))], zeros(150 * size)],
      };
    },
  },
];
