// What is public must stay compatible, so a change to it has to show. After an intended one, run `npm test -- -u`.

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { API, ModuleKind } from 'typescript/sync';
import { afterAll, expect, it } from 'vitest';
import { ENTRIES, specifierOf } from '../../packages/schemarena/build/entries.js';
import {
  exportsOf,
  originalOf,
  publicStatements,
} from '../../packages/schemarena/build/short-names/public-statements.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const entries = Object.keys(ENTRIES).map((name) => ({
  name: specifierOf(name),
  path: join(ROOT, `dist/${name}.d.ts`),
}));
const paths = entries.map(({ path }) => path);

const api = new API({ cwd: ROOT });
afterAll(() => api.close());
const program = api.createProgram(paths, { module: ModuleKind.NodeNext, strict: true });
const { checker } = program.getProject();

const withoutNoise = (text) =>
  text
    .replace(/ *\/\*\*[\s\S]*?\*\/\n/g, '')
    .replace(/import\(["'][^"']*["']\)\./g, '')
    .replace(/^(export )?(declare )?/, '');

it('the public types are those of the snapshot', async () => {
  const names = entries.map((entry) => {
    const exported = exportsOf(entry.path, program).map(({ name }) => name);
    return `// ${entry.name}: ${exported.sort().join(', ')}`;
  });
  const declarations = new Set(
    publicStatements(paths, program).map((statement) => withoutNoise(statement.getText())),
  );
  await expect(`${[...names, ...[...declarations].sort()].join('\n\n')}\n`).toMatchFileSnapshot(
    'public-types.txt',
  );
});

it('every export has a doc comment', () => {
  // The functions that each entry point makes for its dialects have theirs on the signature.
  const isDocumented = (symbol) =>
    checker.getDocumentationCommentOfSymbol(symbol) !== '' ||
    checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .some(({ declaration }) => declaration.resolve().jsDoc !== undefined);
  const bare = paths
    .flatMap((path) => exportsOf(path, program))
    .filter((symbol) => !isDocumented(originalOf(symbol, program)));
  expect([...new Set(bare.map(({ name }) => name))]).toEqual([]);
});
