import { type Meter, metered, Price } from '@schemarena/meter';
import { type Arena, handlerAt, operandAt, Slot } from '../compiler/arena.js';
import { type SchemaNode, staticTarget } from '../compiler/nodes.js';
import { Type } from '../json/type.js';
import type { Facts } from '../plugin/facts.js';
import type { Subschema } from '../plugin/subschema.js';
import type { DialectKeyword } from '../registry/dialect.js';

/** A keyword in a subschema, with the facts that it states there. */
export interface Statement {
  readonly handler: DialectKeyword;
  readonly operand: unknown;
  readonly facts: Facts;
}

/** One of the subschemas that apply to a value together. */
export interface Part {
  readonly node: SchemaNode;
  readonly statements: readonly Statement[];
}

/** Subschemas that must all hold. */
export interface Conjunction {
  readonly parts: readonly Part[];
  /** Those that were not looked into. */
  readonly apart: readonly Subschema[];
}

export function statementsOf(node: SchemaNode, arena: Arena, meter: Meter): Statement[] {
  meter.spend(Price.OutlinedPart * (1 + (node.end - node.start) / Slot.Size));
  const statements: Statement[] = [];
  for (let offset = node.start; offset < node.end; offset += Slot.Size) {
    const handler = handlerAt(arena, offset);
    const operand = operandAt(arena, offset);
    statements.push({ handler, operand, facts: handler.keyword.facts?.(operand) ?? {} });
  }
  return statements;
}

/** The subschemas that a keyword applies in place to instances of every type. */
export function alwaysApplied({ handler, facts }: Statement): readonly Subschema[] | undefined {
  return handler.types === Type.Any ? facts.all : undefined;
}

/**
 * Gathers subschemas with all that they always apply in place, as far as `enters` lets it. That is sound because
 * a conjunction may be checked in any order, and a subschema that occurs in it twice need only be checked once.
 */
export function gather(
  roots: readonly Subschema[],
  enters: (node: SchemaNode) => boolean,
  arena: Arena,
  meter: Meter,
): Conjunction {
  const parts: Part[] = [];
  const apart: Subschema[] = [];
  const found = new Set<Subschema>();
  const add = (subschemas: readonly Subschema[]): void => {
    for (const subschema of metered(subschemas, meter, Price.Entry))
      found.add(staticTarget(subschema) ?? subschema);
  };

  add(roots);
  // The set grows as it is read, so a long chain takes no stack.
  for (const subschema of found) {
    const node = staticTarget(subschema);
    if (node === undefined || !enters(node)) {
      apart.push(subschema);
      continue;
    }
    const statements = statementsOf(node, arena, meter);
    parts.push({ node, statements });
    for (const statement of statements) add(alwaysApplied(statement) ?? []);
  }
  return { parts, apart };
}

/** Whether a keyword does nothing but apply subschemas in place. */
export function onlyApplies(statement: Statement): boolean {
  const { facts } = statement;
  return alwaysApplied(statement) !== undefined && facts.complete === true && Object.keys(facts).length === 2;
}

/** The one subschema that a node means, if it means nothing else. */
export function aliasOf(node: SchemaNode, arena: Arena, meter: Meter): SchemaNode | undefined {
  const isSingle = node.end - node.start === Slot.Size && node.inPlace?.length === 1;
  if (!isSingle || node.isOnLoop || node.extendsScope) return undefined;
  const [statement] = statementsOf(node, arena, meter);
  const { all } = statement.facts;
  return onlyApplies(statement) && all?.length === 1 ? staticTarget(all[0]) : undefined;
}
