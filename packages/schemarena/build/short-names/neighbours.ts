// Names that never meet on an object can share a letter. Few letters, used often, are what compresses well.

import {
  isClassDeclaration,
  isClassExpression,
  isInterfaceDeclaration,
  isObjectLiteralExpression,
  isSpreadAssignment,
  isTypeLiteralNode,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import type { Checker } from 'typescript/sync';
import { testedName } from './private-names.js';
import { isMember, namesOf } from './syntax.js';

export interface Neighbours {
  /** The names of each class, object type and object literal. */
  readonly groups: readonly (readonly string[])[];
  /** Names that may meet any other: they are looked for on objects that lack them, or copied between objects. */
  readonly roaming: ReadonlySet<string>;
}

export function neighboursIn(nodes: readonly Node[], checker: Checker): Neighbours {
  const membersOf = (owners: readonly Node[]): string[][] =>
    checker
      .getTypeAtLocation(owners)
      .map((type) =>
        (type.isUnionType() ? type.getTypes() : [type])
          .flatMap((part) => checker.getPropertiesOfType(part))
          .map(({ name }) => name),
      );
  const types = nodes.filter(
    (node) =>
      isClassDeclaration(node) ||
      isClassExpression(node) ||
      isInterfaceDeclaration(node) ||
      isTypeLiteralNode(node),
  );
  const literals = nodes.filter(isObjectLiteralExpression);
  const groups = [
    ...membersOf(types).map((inherited, index) => [...inherited, ...namesOf(types[index].members)]),
    ...literals.map(({ properties }) => namesOf(properties)),
  ];
  const roaming = [
    ...namesOf(
      nodes
        .filter(({ kind, parent }) => kind === SyntaxKind.QuestionToken && isMember(parent))
        .map(({ parent }) => parent),
    ),
    ...nodes.flatMap(testedName),
    ...membersOf(literals.filter(({ properties }) => properties.some(isSpreadAssignment))).flat(),
  ];
  return { groups, roaming: new Set(roaming) };
}
