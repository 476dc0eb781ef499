import { compile } from 'schemarena';
import { readJson, type Section, type TestFile } from './files.js';

const listOf = (required: string[], properties = {}): unknown => ({
  type: 'array',
  items: { type: 'object', required, properties },
});
const casesWith = (tests: unknown): unknown => listOf(['schema', 'tests'], { tests });

const VALIDATION = casesWith(listOf(['data', 'valid'], { valid: { type: 'boolean' } }));
const SHAPES: Partial<Record<Section, unknown>> = {
  annotations: {
    type: 'object',
    required: ['suite'],
    properties: {
      suite: casesWith(
        listOf(['instance', 'assertions'], { assertions: listOf(['location', 'keyword', 'expected']) }),
      ),
    },
  },
  output: casesWith(listOf(['data', 'output'], { output: { type: 'object' } })),
};

/** The cases in a file. A malformed one is refused, since a test without `data` might pass by accident. */
export function readCases(suite: string, { path, section }: TestFile): unknown[] {
  const content = readJson(suite, path);
  const [error] = compile(SHAPES[section] ?? VALIDATION).validate(content, { maxErrors: 1 }).errors;
  if (error !== undefined) throw new Error(`${path}#${error.instanceLocation} ${error.message}`);
  return section === 'annotations' ? (content as { suite: unknown[] }).suite : (content as unknown[]);
}
