import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const temporary = mkdtempSync(join(tmpdir(), 'schemarena-suite-'));
afterAll(() => rmSync(temporary, { recursive: true }));

/** Writes a folder of files, each given as text or as JSON. */
function folder(name, files) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(temporary, name, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  }
  return join(temporary, name);
}

function run(words, { variable = '', root = ROOT } = {}) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(root, 'dist/bin/schemarena-suite.js'), ...words],
    {
      cwd: temporary,
      env: { ...process.env, JSON_SCHEMA_TEST_SUITE: variable },
      encoding: 'utf8',
    },
  );
  return {
    status,
    stdout,
    stderr,
    lines: stdout
      .trimEnd()
      .split('\n')
      .map((line) => line.trim().replace(/ +/g, ' ')),
  };
}

const cases = (schema, valid, invalid = []) => [
  {
    description: 'a case',
    schema,
    tests: [...valid, ...invalid].map((data, index) => ({
      description: `test ${index}`,
      data,
      valid: index < valid.length,
    })),
  },
];
const annotationCase = (compatibility, expected) => ({
  description: 'a title',
  compatibility,
  schema: { items: { $id: 'urn:example:item', title: 'T' } },
  tests: [{ instance: [1], assertions: [{ location: '/0', keyword: 'title', expected }] }],
});
const outputFiles = (keywordLocation) => ({
  'output-tests/draft2020-12/output-schema.json': { $id: 'urn:example:output', required: ['valid'] },
  'output-tests/draft2020-12/content/type.json': [
    {
      description: 'an error',
      schema: { type: 'null' },
      tests: [
        {
          description: 'is located',
          data: 1,
          output: {
            basic: {
              $ref: 'urn:example:output',
              properties: {
                errors: { items: { properties: { keywordLocation: { const: keywordLocation } } } },
              },
            },
          },
        },
      ],
    },
  ],
});

const passing = folder('passing', {
  'remotes/nested/whole.json': { type: 'integer' },
  'tests/draft4/const.json': cases({ const: 1 }, [1, 2]),
  'tests/draft2020-12/const.json': cases({ const: 1 }, [1], [2]),
  'tests/draft2020-12/remote.json': `\uFEFF${JSON.stringify(cases({ $ref: 'http://localhost:1234/nested/whole.json' }, [], ['a']))}`,
  'tests/draft2020-12/notes.md': 'Not a test.',
  'tests/draft2020-12/optional/content.json': cases({ contentEncoding: 'base64' }, [], ['?']),
  'tests/draft2020-12/optional/format/ipv4.json': cases({ format: 'ipv4' }, [], ['a']),
  'tests/draft2020-12/proposals/all.json': cases({ requiredProperties: { a: {} } }, [], [{}]),
  'annotations/tests/title.json': {
    suite: ['=4', '2019,<=2020'].map((releases) => annotationCase(releases, { '#/items': 'T' })),
  },
  ...outputFiles('/type'),
});

describe('the report', () => {
  it('is a table by dialect and section', () => {
    expect(run([passing])).toMatchObject({
      status: 0,
      stderr: '',
      lines: [
        'required format proposals annotations output',
        'draft4 2/2 - - 1/1 -',
        'draft2019-09 - - - 1/1 -',
        'draft2020-12 3/3 1/1 1/1 1/1 1/1',
        'total 5/5 1/1 1/1 3/3 1/1',
        '',
        '11 passed, 0 failed',
      ],
    });
  });

  it('names each failure and its reason, and exits with 1', () => {
    const { status, stdout, lines } = run([
      folder('failing', {
        'tests/draft7/a.json': [
          ...cases({ items: { minimum: 2 } }, [[2], [1]], [[3]]),
          ...cases({ type: 'text' }, [], [1]),
        ],
        'annotations/tests/title.json': { suite: [annotationCase('=7', { '#': 'T' })] },
        ...outputFiles('/enum'),
      }),
    ]);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /FAIL draft7 tests\/draft7\/a.json\n {2}a case: test 1\n {2}expected valid, but #\/0 .*at least 2/,
    );
    expect(stdout).toMatch(/a case: test 2\n {2}expected invalid/);
    expect(stdout).toMatch(/a case: test 0\n {2}SchemaError: #\/type/);
    expect(stdout).toContain('expected {"#":"T"}, not {"#/items":"T"}');
    expect(stdout).toMatch(/is located \(basic\)\n.*#\/errors\/0\/keywordLocation/);
    expect(lines.slice(-3)).toEqual(['total 1/4 0/1 0/1', '', '1 passed, 5 failed']);
  });

  it('keeps control characters in a test out of the terminal', () => {
    const [testCase] = cases(false, [1]);
    const { stdout } = run([
      folder('escapes', { 'tests/v1/a.json': [{ ...testCase, description: 'red\u001b[31m' }] }),
    ]);
    expect(stdout).toContain('red');
    expect(stdout).not.toContain('\u001b');
  });
});

it.each([
  ['--dialect draft4', 3],
  ['--dialect draft4 --dialect draft2019-09', 4],
  ['--section optional', 1],
  ['--section format --section output', 2],
  ['--section all', 12],
  ['--file const', 4],
  ['--file const --file ipv4 --dialect draft2020-12', 3],
])('runs what %s chooses', (words, count) => {
  const { status, lines } = run([passing, ...words.split(' ')]);
  expect([status, lines.at(-1)]).toEqual([0, `${count} passed, 0 failed`]);
});

describe('--vocabulary', () => {
  const suite = folder('custom', {
    'tests/draft7/odd.json': cases({ odd: true, short: true }, [1, 'a'], [2, 'ab']),
  });
  const library = JSON.stringify(new URL('../../dist/index.js', import.meta.url));
  const module = (name, test, exported) => `
    import { defineKeyword, defineVocabulary } from ${library};
    const keywords = [defineKeyword({ name: '${name}', evaluate: (_, value) => ${test} })];
    const vocabulary = defineVocabulary({ uri: 'urn:example:${name}', keywords });
    export const version = 1;
    ${exported};`;
  folder('.', {
    'odd.mjs': module('odd', 'value % 2 !== 0', 'export { vocabulary, vocabulary as default }'),
    'short.mjs': module('short', '!(value.length > 1)', 'export default [vocabulary]'),
  });

  it('adds what each module exports, from the working directory', () => {
    expect(run([suite]).lines.at(-1)).toBe('2 passed, 2 failed');
    expect(run([suite, '--vocabulary', 'odd.mjs', '--vocabulary', './short.mjs']).lines.at(-1)).toBe(
      '4 passed, 0 failed',
    );
  });
});

describe('a run that cannot start', () => {
  const holding = (name, content, path = 'tests/v1/a.json') => [
    folder(name, { 'tests/README': '', [path]: content }),
  ];
  const empty = join(folder('modules', { 'empty.mjs': 'export const version = 1;' }), 'empty.mjs');

  it.each([
    ['an unknown dialect', [passing, '--dialect', 'draft5'], /"draft5".*draft4, draft6/],
    ['an unknown section', [passing, '--section', 'all', '--section', 'formats'], /"formats".*required/],
    ['an unknown option', [passing, '--fast'], /--fast/],
    ['two folders', [passing, passing], /one folder/],
    ['filters that match nothing', [passing, '--file', 'optional/content'], /no test.*--section/],
    ['a missing module', [passing, '--vocabulary', 'missing.mjs'], /missing\.mjs/],
    ['a module without a vocabulary', [passing, '--vocabulary', empty], /empty\.mjs exports no vocabulary/],
    ['a file that is not JSON', holding('broken', '[{'), /cannot read .*a\.json/],
    ['a file without cases', holding('shapeless', {}), /a\.json.*array/],
    ['a case without a schema', holding('no-schema', [{ tests: [] }]), /a\.json.*"schema"/],
    [
      'a test without a verdict',
      holding('no-verdict', [{ schema: {}, tests: [{ data: 1 }] }]),
      /a\.json.*"valid"/,
    ],
    [
      'a test without data',
      holding('no-data', [{ schema: { type: 'null' }, tests: [{ instance: 1, valid: false }] }]),
      /a\.json.*"data"/,
    ],
    [
      'a test that is null',
      holding('null', [{ schema: {}, tests: [null] }]),
      /a\.json#\/0\/tests\/0 must be an object/,
    ],
    [
      'a test without assertions',
      holding(
        'no-assertions',
        { suite: [{ schema: {}, tests: [{ instance: 1 }] }] },
        'annotations/tests/a.json',
      ),
      /a\.json.*"assertions"/,
    ],
  ])('names %s, and exits with 2', (_, words, cause) => {
    expect(run(words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  });
});

it('prints its help without a suite', () => {
  expect(run(['--help'], { variable: 'missing' })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--vocabulary'),
  });
});

describe('the search for the suite', () => {
  const suiteOf = (name, count) => folder(name, { 'tests/v1/a.json': cases(true, new Array(count).fill(1)) });

  it('goes from the argument to the variable, the shared folder and the clone', () => {
    // The last two are found from the runner's own place, so it runs from a copy.
    const root = folder('home/project', { 'package.json': { type: 'module' } });
    cpSync(join(ROOT, 'dist'), join(root, 'dist'), { recursive: true });
    const total = (words, variable) => run(words, { root, variable }).lines.at(-1);

    expect(run([], { root })).toMatchObject({ status: 2, stderr: expect.stringContaining('suite:clone') });
    suiteOf('home/project/test-suite/checkout', 1);
    expect(total([])).toBe('1 passed, 0 failed');
    suiteOf('home/shared/json-schema-test-suite', 2);
    expect(total([])).toBe('2 passed, 0 failed');
    const variable = suiteOf('by-variable', 3);
    expect(total([], variable)).toBe('3 passed, 0 failed');
    expect(total([suiteOf('by-argument', 4)], variable)).toBe('4 passed, 0 failed');
  });

  it('never passes over a folder that was named', () => {
    const refusal = { status: 2, stderr: expect.stringContaining('missing is not a checkout') };
    expect(run(['missing'], { variable: passing })).toMatchObject(refusal);
    expect(run([], { variable: 'missing' })).toMatchObject(refusal);
  });
});
