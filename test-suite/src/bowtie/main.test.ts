import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { compile } from 'schemarena';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeShared, readJson } from '../../tests/shared.js';

const MAIN = fileURLToPath(new URL('../../dist/bowtie/main.js', import.meta.url));
const DRAFT_4 = 'http://json-schema.org/draft-04/schema#';
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';

const start = { cmd: 'start', version: 1 };
const stop = { cmd: 'stop' };
const dialect = (uri) => ({ cmd: 'dialect', dialect: uri });

function run(schema, instances, { output = 'flag', seq = 1, registry } = {}) {
  const tests = instances.map((instance) => ({ description: 'a test', instance }));
  return { cmd: 'run', seq, output, case: { description: 'a case', schema, registry, tests } };
}

/** Runs the harness on these commands, or raw lines, to the end of its input. */
function converse(commands) {
  const input = commands.map((line) => (typeof line === 'string' ? line : JSON.stringify(line))).join('\n');
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN], {
    input,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  const lines = stdout.split('\n').slice(0, -1);
  return { status, stderr, replies: lines.map((line) => JSON.parse(line)) };
}

function repliesTo(...commands) {
  const { replies, ...ending } = converse([start, ...commands]);
  expect(ending).toEqual({ status: 0, stderr: '' });
  return replies.slice(1);
}

const errored = (text) => ({ errored: true, context: { message: expect.stringContaining(text) } });

describe('the Bowtie harness', () => {
  it('answers each command before the next, and stops while its input is open', async () => {
    const child = spawn(process.execPath, [MAIN]);
    onTestFinished(() => void child.kill());
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    async function ask(command) {
      child.stdin.write(`${JSON.stringify(command)}\n`);
      return JSON.parse((await lines.next()).value);
    }

    expect(await ask(start)).toMatchObject({
      version: 1,
      implementation: { name: 'schemarena', dialects: expect.arrayContaining([DRAFT_4, DRAFT_2020]) },
    });
    expect(await ask(dialect(DRAFT_2020))).toEqual({ ok: true });
    expect(await ask(run({ type: 'integer' }, [1, null], { seq: { any: ['value'] } }))).toEqual({
      seq: { any: ['value'] },
      results: [{ valid: true }, { valid: false }],
    });
    child.stdin.write(`${JSON.stringify(stop)}\n`);
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  it('applies the latest dialect to schemas that name none', () => {
    const implicit = run({ const: 1 }, [2]);
    const explicit = run({ $schema: DRAFT_2020, const: 1 }, [2]);
    const replies = repliesTo(dialect(DRAFT_4), implicit, explicit, dialect(DRAFT_2020), implicit);
    expect(replies.map(({ ok, results }) => ok ?? results[0].valid)).toEqual([
      true,
      true,
      false,
      true,
      false,
    ]);
  });

  it('judges nothing by an unknown dialect', () => {
    expect(repliesTo(dialect('urn:example:dialect'), run({}, [1]))).toMatchObject([
      { ok: false },
      errored('urn:example:dialect'),
    ]);
  });

  it('keeps a registry for one case', () => {
    const schema = { $ref: 'urn:example:name' };
    const registry = { 'urn:example:name': { type: 'string' } };
    expect(repliesTo(run(schema, [1], { registry }), run(schema, [1]))).toMatchObject([
      { results: [{ valid: false }] },
      errored('cannot find the document urn:example:name'),
    ]);
  });

  it('locates annotations in the document, across references and resources', () => {
    const schema = {
      type: 'array',
      items: { $ref: 'urn:example:item' },
      $defs: { 'a b': { $id: 'urn:example:item', 'x-a/b c': 'Item' } },
    };
    const [{ results }] = repliesTo(run(schema, [[0], 0], { output: 'annotations' }));
    expect(results[0].annotations).toContainEqual({
      keyword: 'x-a/b c',
      instanceLocation: '/0',
      keywordLocation: '#/$defs/a%20b/x-a~1b%20c',
      annotation: 'Item',
    });
    expect(results[1]).toEqual({ valid: false, annotations: [] });
  });

  it('reports an error for the case or the test, and goes on', () => {
    const loopsOnStrings = { if: { type: 'string' }, then: { $ref: '#' } };
    const deep = `${'['.repeat(50_000)}${']'.repeat(50_000)}`;
    const replies = repliesTo(
      run({ type: 'strnig' }, [1]),
      { cmd: 'run', seq: 2, output: 'flag', case: { schema: {} } },
      JSON.stringify(run({ default: 'DEEP' }, [1], { output: 'annotations' })).replace('"DEEP"', deep),
      run(loopsOnStrings, ['a', 1]),
    );
    expect(replies).toMatchObject([
      { seq: 1, ...errored('#/type') },
      { seq: 2, ...errored('"tests"') },
      { seq: 1, errored: true },
      { results: [errored('SchemaError'), { valid: true }] },
    ]);
  });

  it('reads long lines, CRLF, blank lines and line separators in strings', () => {
    const text = `\u2028${'😀'.repeat(100_000)}`;
    const line = JSON.stringify(run({ minLength: 100_001, maxLength: 100_001 }, [text]));
    expect(repliesTo('', `${line}\r`, '\r')).toEqual([{ seq: 1, results: [{ valid: true }] }]);
  });

  it.each([
    [['{"cmd": \u001b'], 'is not a command'],
    [['null'], 'must be an object'],
    [[start, { cmd: 'dance' }], '/cmd'],
    [[start, run({}, [1], { output: 'verbose' })], '/output'],
    [[{ cmd: 'start', version: 2 }], 'version must be 1, not 2'],
    [[run({}, [1])], '"start" must come before "run"'],
  ])('exits with a reason at %j', (commands, reason) => {
    const { status, stderr, replies } = converse([...commands, start]);
    expect({ status, replies: replies.length }).toEqual({ status: 1, replies: commands.length - 1 });
    expect(stderr).toContain(reason);
    expect(stderr).toMatch(/^bowtie harness: \P{Cc}+\n$/u);
  });
});

function jsonFilesIn(folder, recursive = false) {
  return readdirSync(folder, { recursive }).filter((name) => name.endsWith('.json'));
}

describeShared("the Bowtie harness, by the protocol's schemas", 'bowtie-protocol', (folder) => {
  const schemas = jsonFilesIn(folder, true)
    .map((name) => readJson(folder, name))
    .filter(({ $id }) => $id !== undefined);
  const validatorFor = (name) =>
    compile({ $ref: `tag:bowtie.report,2023:ihop${name}` }, { schemas, formats: 'assert' });

  it('gets valid commands and gives valid replies', () => {
    const commands = [
      start,
      dialect('urn:example:dialect'),
      dialect(DRAFT_2020),
      ...['flag', 'annotations'].flatMap((output) => [
        run({ title: 'Names', items: { type: 'string', default: null } }, [['a'], [1]], { output }),
        run({ type: 'strnig' }, [1], { output }),
        run({ $ref: '#' }, [1], { output }),
      ]),
    ];
    const { replies } = converse([...commands, stop]);
    expect(replies).toHaveLength(commands.length);
    for (const [index, command] of commands.entries()) {
      expect(validatorFor('#/$defs/command').validate(command).errors).toEqual([]);
      const response = validatorFor(`:command:${command.cmd}#response`);
      expect(response.validate(replies[index]).errors).toEqual([]);
      expect(response.isValid({})).toBe(false);
    }
  });
});

describeShared('the Bowtie harness, on the official suite', 'json-schema-test-suite', (suite) => {
  it.each([
    ['draft4', DRAFT_4],
    ['draft2020-12', DRAFT_2020],
  ])('gives the verdicts of %s', (name, uri) => {
    const remotes = jsonFilesIn(join(suite, 'remotes'), true);
    const registry = Object.fromEntries(
      remotes.map((path) => [`http://localhost:1234/${path}`, readJson(suite, 'remotes', path)]),
    );
    const folder = join(suite, 'tests', name);
    const cases = jsonFilesIn(folder).flatMap((file) => readJson(folder, file));
    const runs = cases.map(({ schema, tests }, seq) =>
      run(
        schema,
        tests.map(({ data }) => data),
        { seq, registry },
      ),
    );

    expect(cases).not.toHaveLength(0);
    expect(repliesTo(dialect(uri), ...runs).slice(1)).toEqual(
      cases.map(({ tests }, seq) => ({ seq, results: tests.map(({ valid }) => ({ valid })) })),
    );
  });
});
