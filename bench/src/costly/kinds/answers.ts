import { doubling, nest, times, zeros } from '../build.js';
import type { CostlyInput } from '../input.js';

/** Complete answers that are large, and other things that share the heap with a large schema. */
export const ANSWERS: readonly CostlyInput[] = [
  {
    name: 'many valid rows',
    method: 'output basic',
    size: 100_000,
    verdict: true,
    make: (size) => ({
      schema: { items: { properties: { n: { type: 'integer' } }, required: ['n'] } },
      instance: times(size, (index) => ({ n: index % 10 })),
    }),
  },
  {
    name: 'many misspelt rows',
    method: 'output basic',
    size: 2_000,
    verdict: false,
    make: (size) => ({
      schema: { items: { enum: times(250, (index) => `Province number ${1_000 + index}`) } },
      instance: times(size, () => 'Provincial seat 1000'),
    }),
  },
  {
    name: 'doubling annotations',
    method: 'annotations',
    size: 40,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({ schema: doubling({ title: 'leaf' }), instance: nest(size, 0, (inner) => [inner]) }),
  },
  {
    name: 'keyword like an index',
    method: 'output list',
    size: 500,
    verdict: true,
    make: (size) => ({ schema: { items: { allOf: times(80, () => ({ 1023: 0 })) } }, instance: zeros(size) }),
  },
  {
    name: 'large patterns beside a large schema',
    method: 'isValid',
    size: 240_000,
    verdict: false,
    mayRefuse: true,
    make: (size) => ({
      schema: {
        properties: {
          tuple: { prefixItems: times(size, () => ({})) },
          text: {
            anyOf: times(6, (index) => ({ pattern: `^b(?:a?){${Math.min(index + 1, 2) * size + index}}` })),
          },
        },
      },
      instance: { tuple: zeros(size), text: 'c', more: times(0.4 * size, () => [[]]) },
    }),
  },
  {
    name: 'large answer beside a large schema',
    method: 'output detailed',
    size: 140_000,
    verdict: false,
    mayRefuse: true,
    make: (size) => ({
      schema: {
        items: { type: 'string' },
        properties: { unused: { prefixItems: times(1.7 * size, () => ({})) } },
      },
      instance: times(size, () => [[{}]]),
    }),
  },
];
