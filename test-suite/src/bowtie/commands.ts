import { compile } from 'schemarena';

export interface TestCase {
  readonly schema: unknown;
  readonly registry?: Readonly<Record<string, unknown>>;
  readonly tests: readonly { readonly instance: unknown }[];
}

export type Output = 'flag' | 'annotations';

export type Command =
  | { readonly cmd: 'start'; readonly version: number }
  | { readonly cmd: 'dialect'; readonly dialect: string }
  | { readonly cmd: 'run'; readonly seq: unknown; readonly case: unknown; readonly output?: Output }
  | { readonly cmd: 'stop' };

// Only what the harness reads is checked, so that Bowtie can add to its messages.

export const aCommand = compile<Command>({
  type: 'object',
  required: ['cmd'],
  oneOf: [
    { properties: { cmd: { const: 'start' } }, required: ['version'] },
    { properties: { cmd: { const: 'dialect' }, dialect: { type: 'string' } }, required: ['dialect'] },
    {
      properties: { cmd: { const: 'run' }, output: { enum: ['flag', 'annotations'] } },
      required: ['seq', 'case'],
    },
    { properties: { cmd: { const: 'stop' } } },
  ],
});

export const aTestCase = compile<TestCase>({
  type: 'object',
  required: ['schema', 'tests'],
  properties: {
    registry: { type: 'object' },
    tests: { type: 'array', items: { type: 'object', required: ['instance'] } },
  },
});
