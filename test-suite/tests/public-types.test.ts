// What is public must stay compatible, so a change to it has to show. After an intended one, run `npm test -- -u`.

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SyntaxKind } from 'typescript/ast';
import { API, ModuleKind, SymbolFlags } from 'typescript/sync';
import { afterAll, expect, it } from 'vitest';
import { ENTRIES, specifierOf } from '../../packages/schemarena/build/entries.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const TOP_LEVEL = [
  SyntaxKind.ClassDeclaration,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.VariableStatement,
];

const entries = Object.keys(ENTRIES).map((name) => ({
  name: specifierOf(name),
  path: join(ROOT, `dist/${name}.d.ts`),
}));

const api = new API({ cwd: ROOT });
afterAll(() => api.close());
const program = api.createProgram(
  entries.map(({ path }) => path),
  { module: ModuleKind.NodeNext, strict: true },
);
const { checker } = program.getProject();

const original = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = ({ path }) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));

/** The statements of this project that declare a symbol. */
function statementsOf(symbol) {
  return original(symbol).declarations.flatMap((handle) => {
    let node = handle.resolve();
    while (node !== undefined && !TOP_LEVEL.includes(node.kind)) node = node.parent;
    return node === undefined || !/(?<!node_modules.*)\/dist\//.test(node.getSourceFile().fileName)
      ? []
      : [node];
  });
}

/** Those that the exports lead to, whether or not they are exported themselves. */
function reachableStatements() {
  const reached = new Set(entries.flatMap(exportsOf).flatMap(statementsOf));
  function visit(node) {
    const symbol = node.kind === SyntaxKind.Identifier ? checker.getSymbolAtLocation(node) : undefined;
    for (const statement of symbol ? statementsOf(symbol) : []) reached.add(statement);
    node.forEachChild(visit);
  }
  for (const statement of reached) visit(statement);
  return [...reached];
}

const withoutNoise = (text) =>
  text
    .replace(/ *\/\*\*[\s\S]*?\*\/\n/g, '')
    .replace(/import\(["'][^"']*["']\)\./g, '')
    .replace(/^(export )?(declare )?/, '');

it('the public types are those of the snapshot', async () => {
  const names = entries.map((entry) => {
    const exported = exportsOf(entry).map(({ name }) => name);
    return `// ${entry.name}: ${exported.sort().join(', ')}`;
  });
  const declarations = new Set(reachableStatements().map((statement) => withoutNoise(statement.getText())));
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
  const bare = entries.flatMap(exportsOf).filter((symbol) => !isDocumented(original(symbol)));
  expect([...new Set(bare.map(({ name }) => name))]).toEqual([]);
});
