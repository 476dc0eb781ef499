import { metered, Price } from '@schemarena/meter';
import { type SchemaNode, staticTarget } from '../compiler/nodes.js';
import { type JsonObject, Type } from '../json/type.js';
import { type Branches, type Check, Kind, type Operands } from '../optimiser/fused.js';
import type { Coverage } from '../outline/coverage.js';
import { Application } from './application.js';
import type { Run } from './run.js';
import { passes, passesUnsettled, verdictOf } from './verdict.js';

/** Branches inside branches add to a coverage up to this many. */
const MOST_COVERAGES = 8;

export function passesChecks(
  checks: readonly Check[],
  value: unknown,
  type: Type,
  run: Run,
  depth: number,
): boolean {
  for (let index = 0; index < checks.length; index++) {
    const check = checks[index];
    if ((check.types & type) !== 0 && !passesCheck(check, value, type, run, depth)) return false;
  }
  return true;
}

function passesCheck(check: Check, value: unknown, type: Type, run: Run, depth: number): boolean {
  switch (check.kind) {
    case Kind.Union:
      return passesUnion(check.operand, value, type, run, depth);
    case Kind.Conditionals:
      return passesConditionals(check.operand, value, type, run, depth);
    case Kind.Keyword: {
      const { handler, operand } = check.operand;
      const { evaluate } = handler;
      run.budget.spend(Price.Call);
      run.evaluation.depth = depth;
      return (evaluate as NonNullable<typeof evaluate>)(operand, value, run.evaluation);
    }
    case Kind.StringTest:
      return check.operand.test(value as string, run.budget);
    case Kind.Constants:
      return check.operand.has(value, run.budget);
    case Kind.Passes:
      return passes(check.operand, value, run, depth);
    case Kind.Fails:
      return !passes(check.operand, value, run, depth);
    case Kind.Dynamic:
      run.budget.spend(Price.Call);
      return verdictOf(run.resolve(check.operand), value, run, depth);
    case Kind.Scoped: {
      const outer = run.scope;
      run.scope = outer.enter(check.operand.resource, run.budget);
      const valid = passes(check.operand.body, value, run, depth);
      run.scope = outer;
      return valid;
    }
    case Kind.Walk:
      return walk(run.resolve(check.operand), value, run, depth);
    case Kind.Covered: {
      const { node, coverage, body } = check.operand;
      return type !== Type.Object || coversAll(coverage, value as JsonObject, run)
        ? passes(body, value, run, depth)
        : walk(node, value, run, depth);
    }
  }
}

export function walk(node: SchemaNode, value: unknown, run: Run, depth: number): boolean {
  const application = new Application(run, node, value, depth);
  return application.recall() ?? application.walk();
}

function passesUnion(
  { branches, exactlyOne }: Operands[Kind.Union],
  value: unknown,
  type: Type,
  run: Run,
  depth: number,
): boolean {
  const { edges } = branches;
  const indexes = candidatesIn(branches, value, type, run);
  let matches = 0;
  let tried = 0;
  for (const enough = exactlyOne ? 2 : 1; matches < enough && tried < indexes.length; tried++) {
    const edge = edges[indexes[tried]];
    if ((edge.allowed & type) === 0) continue;
    if ((edge.settled & type) !== 0 || passesUnsettled(edge, value, type, run, depth) === true) matches++;
  }
  run.budget.spend(Price.Item * tried);
  return matches === 1;
}

function passesConditionals(
  { conditions, outcomes, mayNarrow }: Operands[Kind.Conditionals],
  value: unknown,
  type: Type,
  run: Run,
  depth: number,
): boolean {
  const indexes = mayNarrow ? candidatesIn(conditions, value, type, run) : conditions.indexes;
  run.budget.spend(Price.Element * indexes.length);
  for (let tried = 0; tried < indexes.length; tried++) {
    const index = indexes[tried];
    const outcome = outcomes[index];
    const next = passes(conditions.edges[index], value, run, depth)
      ? outcome.consequent
      : outcome.alternative;
    if (next !== undefined && !passes(next, value, run, depth)) return false;
  }
  return true;
}

function candidatesIn(branches: Branches, value: unknown, type: Type, run: Run): readonly number[] {
  if (type !== Type.Object || branches.indexes.length < 2) return branches.indexes;
  branches.dispatch ??= run.engine.dispatcher.over(branches.subschemas, run.budget);
  return (
    branches.dispatch?.candidatesFor(value as JsonObject, run.budget, run.memo !== undefined) ??
    branches.indexes
  );
}

/**
 * Whether every member is evaluated if the rest of the schema holds, which leaves the reader nothing to do.
 * Where an object's tag leaves one branch of a union, that branch must hold too, so its members count.
 */
function coversAll(own: Coverage, object: JsonObject, run: Run): boolean {
  const { budget, engine } = run;
  const coverages = [own];
  for (let next = 0; next < coverages.length && next < MOST_COVERAGES; next++) {
    for (const branches of metered(coverages[next].unions, budget, Price.Member)) {
      const candidates = engine.dispatcher.over(branches, budget)?.candidatesFor(object, budget);
      if (candidates?.length === 0) return true;
      const branch = candidates?.length === 1 ? staticTarget(branches[candidates[0]]) : undefined;
      if (branch !== undefined) coverages.push(engine.outliner.coverageOf(branch, budget));
    }
  }
  return metered(run.ownKeys(object), budget, Price.Element * coverages.length).every(
    (key) => coverages.some((coverage) => coverage.covers(key, budget)) || object[key] === undefined,
  );
}
