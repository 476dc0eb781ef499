import { globSync } from 'tinyglobby';
import { isPropertyAccessExpression, type Node, SyntaxKind } from 'typescript/ast';
import { API, ModuleKind } from 'typescript/sync';
import { ENTRY_MODULES } from '../compiled.js';
import { type Neighbours, neighboursIn } from './neighbours.js';
import { privateNames } from './private-names.js';
import { publicStatements } from './public-statements.js';
import { isMember, namesOf, nodesIn } from './syntax.js';

/** In the order of their frequency in minified code. */
const LETTERS = [...'tesnirloaucfhdpmgyvbwxkjqzESOTAICNMRLPDFBUVHGKWXZYJQ'];
const SHORT_NAMES = [
  ...LETTERS,
  ...LETTERS.flatMap((first) => LETTERS.slice(0, 20).map((second) => first + second)),
];

/** The sources in which names are shortened. The other packages use only the public API. */
export function librarySources(): string[] {
  const ignore = ['**/*.test.ts', 'packages/{cli,http,rxjs}'];
  return globSync('{packages,vocabularies}/*/src/**/*.ts', { ignore }).sort();
}

/** The short name for each member that users cannot see. */
export function shortNameTable(): Map<string, string> {
  const api = new API({ cwd: process.cwd() });
  try {
    const sources = librarySources();
    const entries = [...ENTRY_MODULES].map(([specifier, module]) => [
      specifier,
      module.replace(/js$/, 'd.ts'),
    ]);
    const declarations = entries.map(([, path]) => path);
    const program = api.createProgram([...sources, ...declarations], {
      module: ModuleKind.NodeNext,
      strict: true,
      lib: ['lib.es2023.d.ts'],
      types: [],
      paths: Object.fromEntries(entries.map(([specifier, path]) => [specifier, [path]])),
    });
    const { checker } = program.getProject();
    const nodesOf = (path: string): Node[] => nodesIn(program.getSourceFile(path) as Node);
    const inPackages = sources.filter((path) => path.startsWith('packages/')).flatMap(nodesOf);
    const inVocabularies = sources.filter((path) => !path.startsWith('packages/')).flatMap(nodesOf);
    const nodes = [...inPackages, ...inVocabularies];

    const known = new Set(namesOf(publicStatements(declarations, program).flatMap(nodesIn).filter(isMember)));
    // The types of a vocabulary often describe a part of a schema, so they put no name forward.
    const candidates = namesOf(inPackages.filter(isMember)).filter((name) => !known.has(name));
    const names = privateNames(candidates, nodes, checker);
    return assign(names, namesOf(nodes.filter(hasKey)), neighboursIn(nodes, checker));
  } finally {
    api.close();
  }
}

function hasKey(node: Node): boolean {
  return (
    isMember(node) ||
    isPropertyAccessExpression(node) ||
    node.parent?.kind === SyntaxKind.ObjectLiteralExpression ||
    node.parent?.kind === SyntaxKind.ObjectBindingPattern
  );
}

/** Gives each name, the most used first, the first short name that none of its neighbours has. */
function assign(
  names: ReadonlySet<string>,
  uses: readonly string[],
  { groups, roaming }: Neighbours,
): Map<string, string> {
  const counts = new Map<string, number>();
  for (const name of uses) counts.set(name, (counts.get(name) ?? 0) + 1);
  const byUse = [...names].sort((a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0));
  const free = SHORT_NAMES.filter((short) => !counts.has(short));

  const table = new Map<string, string>();
  function give(name: string, neighbours: readonly string[]): void {
    const taken = new Set(neighbours.map((neighbour) => table.get(neighbour)));
    table.set(name, free.find((short) => !taken.has(short)) ?? name);
  }
  for (const name of byUse)
    if (!roaming.has(name)) give(name, groups.filter((group) => group.includes(name)).flat());
  for (const name of byUse) if (roaming.has(name)) give(name, byUse);
  return table;
}
