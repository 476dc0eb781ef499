import { collidingIntegers, members, times, zeros } from '../build.js';
import type { CostlyInput } from '../input.js';

/** Keys that are chosen to be slow to find. */
export const LOOKUPS: readonly CostlyInput[] = [
  {
    name: 'colliding integers as items',
    method: 'isValid',
    size: 60_000,
    verdict: true,
    make: (size) => ({
      schema: { items: { type: 'integer' }, uniqueItems: true },
      instance: collidingIntegers(size),
    }),
  },
  {
    name: 'colliding integers in an enum',
    method: 'isValid',
    size: 60_000,
    verdict: true,
    make: (size) => ({
      schema: { items: { enum: collidingIntegers(size) } },
      instance: collidingIntegers(size),
    }),
  },
  {
    name: 'colliding integers in a form',
    method: 'describeForm',
    size: 60_000,
    verdict: true,
    make: (size) => ({ schema: { enum: collidingIntegers(size) } }),
  },
  {
    name: 'large integers as keys',
    method: 'isValid',
    size: 20_000,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({
      schema: {
        prefixItems: [
          { allOf: times(size / 2, () => ({ anyOf: [{ additionalProperties: { type: 'number' } }] })) },
        ],
      },
      instance: [members(size, (index) => [`${1e9 + 100_003 * index}`, 0]), ...zeros(18 * size)],
    }),
  },
  {
    name: 'absent names in objects of many layouts',
    method: 'isValid',
    size: 12_000,
    verdict: false,
    mayRefuse: true,
    make: (size) => ({
      schema: {
        items: { allOf: times(size, (index) => ({ not: { required: [`a${index}`] } })) },
      },
      instance: [...times(size, (index) => ({ [`k${index}`]: 0 })), ...zeros(30 * size)],
    }),
  },
  {
    name: 'dependencies on absent names',
    method: 'isValid',
    size: 50_000,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({
      schema: { items: { dependentRequired: members(size, (index) => [`a${index}`, ['b']]) } },
      instance: [...times(size / 10, (index) => ({ [`k${index}`]: 0 })), ...zeros(8 * size)],
    }),
  },
  {
    name: 'more subschemas than a cache holds',
    method: 'isValid',
    size: 35_000,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({
      schema: {
        items: { anyOf: [...times(size, (index) => ({ not: { maximum: index } })), { maximum: 0 }] },
      },
      instance: times(4 * size, (index) => -index),
    }),
  },
  {
    name: 'long dynamic anchor',
    method: 'isValid',
    size: 150_000,
    verdict: true,
    make: (size) => {
      const anchor = 'a'.repeat(size);
      const resource = ($id: string) => ({
        $id,
        $dynamicRef: `#${anchor}`,
        $defs: { target: { $dynamicAnchor: anchor, minimum: 0 } },
      });
      return { schema: { items: { allOf: [resource('a'), resource('b')] } }, instance: zeros(3 * size) };
    },
  },
];
