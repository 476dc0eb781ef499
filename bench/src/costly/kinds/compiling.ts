import { han, members, times } from '../build.js';
import type { CostlyInput } from '../input.js';

const strays = (count: number, $schema: string): unknown[] => times(count, () => ({ $schema }));

/** Schemas that are costly before any instance comes. */
export const COMPILING: readonly CostlyInput[] = [
  {
    name: 'hosts that need Punycode',
    method: 'compile',
    size: 2_700,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({ schema: { allOf: times(120, (index) => ({ $id: `http://${han(size, index)}` })) } }),
  },
  {
    name: 'faulty meta-schema, named often',
    method: 'compile',
    size: 20_000,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({
      schema: { allOf: strays(size, 'urn:meta') },
      options: {
        schemas: {
          'urn:meta': {
            $schema: 'https://json-schema.org/draft/2020-12/schema',
            $vocabulary: members(3 * size, (index) => [`v${index}`, 1]),
          },
        },
      },
    }),
  },
  {
    name: 'long identifier beside unknown dialects',
    method: 'compile',
    size: 20_000,
    verdict: true,
    mayRefuse: true,
    make: (size) => ({
      schema: {
        $schema: 'http://json-schema.org/draft-07/schema#',
        $id: `#${'%41'.repeat(8 * size)}`,
        allOf: strays(size, 'urn:none'),
      },
    }),
  },
  {
    name: 'dead references during retrieval',
    method: 'compile',
    size: 50_000,
    mayRefuse: true,
    make: (size) => ({
      schema: { $ref: 'urn:0', allOf: times(size, () => ({ $ref: '#%' })) },
      options: { retrieve: (uri) => ({ $ref: `urn:${Number(uri.slice(4)) + 1}` }) },
    }),
  },
  {
    name: 'one name for many documents',
    method: 'compile',
    size: 40_000,
    mayRefuse: true,
    make: (size) => ({
      schema: { allOf: times(size, (index) => ({ $ref: `urn:a#${index}` })) },
      options: { schemas: times(size, () => ({ $id: 'urn:a' })) },
    }),
  },
];
