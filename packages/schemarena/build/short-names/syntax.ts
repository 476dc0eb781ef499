import { relative } from 'node:path';
import { type Identifier, isIdentifier, type Node, SyntaxKind } from 'typescript/ast';

const MEMBERS = [
  SyntaxKind.PropertySignature,
  SyntaxKind.MethodSignature,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.GetAccessor,
  SyntaxKind.SetAccessor,
];

/** A node and all that it holds. */
export function nodesIn(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

/** Whether a node declares a member of a class or of a type. */
export function isMember(node: Node): boolean {
  // A parameter of a constructor with `readonly` or the like is a field too.
  if (node.kind === SyntaxKind.Parameter) return (node as { modifiers?: unknown }).modifiers !== undefined;
  return MEMBERS.includes(node.kind) && node.parent.kind !== SyntaxKind.ObjectLiteralExpression;
}

/** The plain name of a member, or of the key that a node reads or writes. */
export function keyOf(node: Node): Identifier | undefined {
  const { propertyName, name } = node as { propertyName?: Node; name?: Node };
  const key = propertyName ?? name;
  return key !== undefined && isIdentifier(key) ? key : undefined;
}

export function namesOf(nodes: readonly Node[]): string[] {
  return nodes.flatMap((node) => keyOf(node)?.text ?? []);
}

/** Whether a file is of this project, and not of a dependency or of TypeScript's library. */
export function isOwn(path: string): boolean {
  // Where the file system ignores case, TypeScript gives paths in lower case.
  return !relative(process.cwd().toLowerCase(), path.toLowerCase()).includes('node_modules');
}
