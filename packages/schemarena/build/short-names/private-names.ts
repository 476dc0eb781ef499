// Names are shortened throughout the library, whatever object they are on. So one doubtful use keeps a name whole.

import {
  isAsExpression,
  isBinaryExpression,
  isNoSubstitutionTemplateLiteral,
  isObjectBindingPattern,
  isObjectLiteralExpression,
  isPropertyAccessExpression,
  isStringLiteral,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import type { Checker, Type, Symbol as TypeScriptSymbol } from 'typescript/sync';
import { isMember, isOwn, keyOf, namesOf, nodesIn } from './syntax.js';

/** What one version of the library reads from the objects of another, beyond the public types. */
const SHARED_BY_COPIES = ['registrations', 'document'];

/** Those of the candidates that nothing outside the library's nodes can know of. */
export function privateNames(
  candidates: readonly string[],
  nodes: readonly Node[],
  checker: Checker,
): Set<string> {
  // What the library only reads, others have written.
  const written = new Set(namesOf(nodes.flatMap(writesIn)));
  const names = new Set(candidates.filter((name) => written.has(name)));
  const keepWhole = (kept: readonly string[]): void => {
    for (const name of kept) names.delete(name);
  };
  const hasCandidate = (node: Node): boolean => names.has(keyOf(node)?.text ?? '');

  keepWhole(SHARED_BY_COPIES);
  keepWhole(nodes.flatMap(textOf));
  keepWhole(namesOf(nodes.flatMap(foreignTypesIn).filter(isMember)));

  const reads = nodes.filter(isPropertyAccessExpression).filter(hasCandidate);
  const symbols = checker.getSymbolAtLocation(reads.map(({ name }) => name));
  keepWhole(namesOf(reads.filter((_, index) => !isOwnSymbol(symbols[index]))));

  /** Keeps whole the keys that are not `isKnown` as members of a type. */
  function check(
    keys: readonly string[],
    typeOf: () => Type | undefined,
    isKnown: (symbol: TypeScriptSymbol) => boolean = isOwnSymbol,
  ): void {
    const doubtful = keys.filter((key) => names.has(key));
    const type = doubtful.length > 0 ? typeOf() : undefined;
    const types = type?.isUnionType() ? type.getTypes() : type ? [type] : [];
    for (const name of doubtful) {
      const members = types.flatMap((part) => checker.getPropertyOfType(part, name) ?? []);
      if (members.length === 0 || !members.every(isKnown)) names.delete(name);
    }
  }
  for (const test of nodes.filter(isBinaryExpression))
    check(testedName(test), () => checker.getTypeAtLocation(test.right));
  for (const pattern of nodes.filter(isObjectBindingPattern)) {
    const keys = namesOf(pattern.elements.filter(({ dotDotDotToken }) => !dotDotDotToken));
    check(keys, () => checker.getTypeAtLocation(pattern));
  }
  // A key that no type asks for may be data: a schema, a table, or the `params` of an error.
  for (const literal of nodes.filter(isObjectLiteralExpression))
    check(namesOf(literal.properties), () => checker.getContextualType(literal), isOwnMember);
  return names;
}

/** The name that `'name' in object` tests for. It is shortened like any other use. */
export function testedName(node: Node): string[] {
  return isBinaryExpression(node) &&
    node.operatorToken.kind === SyntaxKind.InKeyword &&
    isStringLiteral(node.left)
    ? [node.left.text]
    : [];
}

/** The keys of an object literal, or a member of a class. */
function writesIn(node: Node): readonly Node[] {
  if (isObjectLiteralExpression(node)) return node.properties;
  return isMember(node) && ![SyntaxKind.PropertySignature, SyntaxKind.MethodSignature].includes(node.kind)
    ? [node]
    : [];
}

/** A string that may serve as a key. */
function textOf(node: Node): string[] {
  if (!isStringLiteral(node) && !isNoSubstitutionTemplateLiteral(node)) return [];
  return node.parent.kind === SyntaxKind.LiteralType || testedName(node.parent).length > 0 ? [] : [node.text];
}

/** The types in `declare` and after `as` describe objects that others made. */
function foreignTypesIn(node: Node): Node[] {
  if (isAsExpression(node)) return nodesIn(node.type);
  return node.kind === SyntaxKind.DeclareKeyword ? nodesIn(node.parent) : [];
}

function isOwnSymbol(symbol: TypeScriptSymbol | undefined): boolean {
  const declarations = symbol?.declarations ?? [];
  return declarations.length > 0 && declarations.every(({ path }) => isOwn(path));
}

function isOwnMember(symbol: TypeScriptSymbol): boolean {
  return isOwnSymbol(symbol) && symbol.declarations.every((handle) => isMember(handle.resolve() as Node));
}
