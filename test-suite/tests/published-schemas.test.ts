import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'schemarena';
import { expect, it } from 'vitest';
import { describeShared, readJson } from './shared.js';

function itJudges({ schemas, assertFormats, ...rest }) {
  const defaultDialect = 'http://json-schema.org/draft-07/schema#';
  itJudgesWith({
    ...rest,
    options: { schemas, defaultDialect, formats: assertFormats ? 'assert' : 'annotate' },
  });
}

function itJudgesWith({ description, schema, options, tests }) {
  it(description, () => {
    const validator = compile(schema, options);
    for (const test of tests) {
      const { valid, errors, truncated } = validator.validate(test.data, { maxErrors: Infinity });
      expect({ valid, hasErrors: errors.length > 0, truncated }, test.description).toEqual({
        valid: test.valid,
        hasErrors: !test.valid,
        truncated: false,
      });
      expect(validator.output(test.data, 'basic').valid, test.description).toBe(test.valid);
    }
  });
}

describeShared('published schemas', 'real-world', (folder) => {
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
    readJson(folder, file).forEach(itJudges);
  }
});

describeShared('faults known from other validators', 'pitfalls.json', (file) => {
  readJson(file).forEach(itJudges);
});

describeShared('schemas from other ecosystems', 'foreign-schemas.json', (file) => {
  readJson(file).forEach(itJudgesWith);
});

describeShared('the benchmark corpus', 'bench-corpus', (folder) => {
  const names = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  it.each(names.map(({ name }) => name))('%s', (name) => {
    const { isValid } = compile(readJson(folder, name, 'schema.json'), { formats: 'annotate' });
    const lines = readFileSync(join(folder, name, 'instances.jsonl'), 'utf8')
      .trim()
      .split('\n');
    expect(lines.filter((line) => !isValid(JSON.parse(line)))).toEqual([]);
  });
});
