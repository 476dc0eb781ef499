import { type Node, SyntaxKind } from 'typescript/ast';
import { type Program, SymbolFlags, type Symbol as TypeScriptSymbol } from 'typescript/sync';
import { isOwn, nodesIn } from './syntax.js';

const TOP_LEVEL = [
  SyntaxKind.ClassDeclaration,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.VariableStatement,
];

export function originalOf(symbol: TypeScriptSymbol, program: Program): TypeScriptSymbol {
  return symbol.flags & SymbolFlags.Alias ? program.getProject().checker.getAliasedSymbol(symbol) : symbol;
}

export function exportsOf(path: string, program: Program): readonly TypeScriptSymbol[] {
  const { checker } = program.getProject();
  const module = checker.getSymbolAtLocation(program.getSourceFile(path) as Node);
  return checker.getExportsOfModule(module as TypeScriptSymbol);
}

/** The statements that the exports of some declaration files lead to, whether or not they are exported themselves. */
export function publicStatements(paths: readonly string[], program: Program): Node[] {
  const { checker } = program.getProject();
  const statementsOf = (symbol: TypeScriptSymbol): Node[] =>
    originalOf(symbol, program).declarations.flatMap((handle) => {
      let node: Node | undefined = isOwn(handle.path) ? handle.resolve() : undefined;
      while (node !== undefined && !TOP_LEVEL.includes(node.kind)) node = node.parent;
      return node ?? [];
    });

  const reached = new Set(paths.flatMap((path) => exportsOf(path, program)).flatMap(statementsOf));
  for (const statement of reached) {
    const names = nodesIn(statement).filter(({ kind }) => kind === SyntaxKind.Identifier);
    for (const symbol of checker.getSymbolAtLocation(names))
      for (const next of symbol ? statementsOf(symbol) : []) reached.add(next);
  }
  return [...reached];
}
