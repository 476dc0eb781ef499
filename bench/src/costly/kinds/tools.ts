import { chain, members, ref, times, zeros } from '../build.js';
import type { CostlyInput } from '../input.js';

/** Values with links that are never built, which earn a pass its steps. */
const IDLE_LINKS = { items: { links: [{ rel: 'idle', href: '', templateRequired: ['absent'] }] } };

/** Inputs for the methods that do more than judge an instance. */
export const TOOLS: readonly CostlyInput[] = [
  {
    name: 'many relation types with input',
    method: 'links',
    size: 500,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({
      schema: {
        items: {
          allOf: times(3, () => ({ links: [{ rel: times(40, String), href: '{x}', hrefSchema: {} }] })),
        },
      },
      instance: zeros(size),
    }),
  },
  {
    name: 'a large pattern in each hrefSchema',
    method: 'links',
    size: 3_000,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({
      schema: {
        properties: { idle: IDLE_LINKS },
        links: times(size, () => ({
          rel: 'search',
          href: '{x}',
          hrefSchema: { properties: { x: { pattern: '^b(?:a?){6000}' } } },
        })),
      },
      instance: { x: 'c', idle: zeros(2 * size) },
    }),
  },
  {
    name: 'doubling fields',
    method: 'describeForm',
    size: 40,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({
      schema: chain(size, (next) => ({ properties: { a: next(), b: next() } }), { type: 'string' }),
    }),
  },
  {
    name: 'many fields that repeat the form',
    method: 'describeForm',
    size: 40_000,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({
      schema: { properties: members(size, (index) => [index.toString(36), { $ref: '#' }]) },
    }),
  },
  {
    name: 'many places',
    method: 'walk',
    size: 240_000,
    verdict: true,
    make: (size) => ({ schema: { anyOf: times(size, () => ({})) } }),
  },
  {
    name: 'many places under a long key',
    method: 'walk',
    size: 100_000,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({ schema: { $defs: { ['/'.repeat(5 * size)]: { anyOf: times(size, () => ({})) } } } }),
  },
  {
    name: 'parts that each reach the whole',
    method: 'subschema',
    size: 20_000,
    verdict: true,
    make: (size) => ({
      schema: { $defs: members(size, (index) => [`d${index}`, { items: ref(`d${(index + 1) % size}`) }]) },
      series: times(10, (index) => `#/$defs/d${index}`),
    }),
  },
  {
    name: 'short links against a long URL',
    method: 'schemasOf',
    size: 50_000,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({
      schema: {},
      instance: {
        link: times(size, (index) => `<${index}>;rel=schema`).join(),
        url: `https://example.com/${'a'.repeat(7_000)}/`,
      },
    }),
  },
];
