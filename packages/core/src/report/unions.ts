import type { KeywordError } from '../errors.js';
import type { Application } from '../evaluator/application.js';
import type { Run } from '../evaluator/run.js';
import { isObject, type JsonObject, jsonTypeOf, Type, typeBitOf, typesIn } from '../json/type.js';
import { isSimple } from '../json/value-set.js';
import { tagsOf } from '../optimiser/dispatch.js';
import type { Fused } from '../optimiser/fused.js';
import type { Failure } from '../plugin/evaluation.js';
import type { Subschema } from '../plugin/subschema.js';
import { notAmong } from '../wording/failures.js';
import { aType, found, list, printable } from '../wording/show.js';
import type { ErrorCollector } from './error-collector.js';
import { fitOf } from './fit.js';

interface Branch {
  readonly subschema: Subschema;
  readonly node: Fused;
}

const MOST_EXPLAINED = 8;

/**
 * Reports a union that no branch passes. The branch that the author meant is chosen by type, by a constant
 * member, and by how far it matched. Without a clear choice, one error lists the alternatives.
 */
export function reportUnion(
  application: Application,
  subschemas: readonly Subschema[],
  errors: ErrorCollector,
): void {
  const { run, instance, depth } = application;
  const all = subschemas.map((subschema) => {
    const node = run.follow(run.optimiser.edgeTo(run.resolve(subschema)));
    return { subschema, node: node.body ?? node };
  });
  run.spend(4 * all.length);
  const failWith = (failure: Failure): void => {
    application.excuseUnevaluated();
    errors.failure(application, failure);
  };

  let branches = all.filter(({ node }) => node.allowed & typeBitOf(instance));
  if (
    branches.every(({ node }) => isSimple(instance) && constantsOf(node, instance, run)) &&
    !isLoneConstant(branches, all)
  ) {
    failWith(outsideAll(all, instance, run));
    return;
  }

  if (isObject(instance) && branches.length > 1) {
    const choice = chooseByTags(branches, instance, run);
    if ('message' in choice) {
      failWith(choice);
      return;
    }
    branches = choice;
  }
  if (branches.length > 1) branches = bestBy(branches, ({ node }) => fitOf(node, instance, run, depth));

  if (branches.length === 1) application.require(branches[0].subschema, instance);
  else if (errors.isNested) failWith({ message: `must match one of ${branches.length} alternatives` });
  else {
    const reasons = branches
      .slice(0, MOST_EXPLAINED)
      .flatMap(({ subschema }) => application.explain(subschema, instance) ?? []);
    for (const reason of reasons)
      reason.instanceLocation = application.instanceLocation + reason.instanceLocation;
    const distinct = reasons.filter(
      (reason, index) => reasons.findIndex((other) => isSame(reason, other)) === index,
    );
    // What every alternative demands is a fault whichever was meant.
    if (distinct.length === 1 && reasons.length === branches.length) {
      application.excuseUnevaluated();
      errors.add(distinct[0], application);
    } else {
      failWith(listAlternatives(distinct, branches.length - reasons.length, application.instanceLocation));
    }
  }
}

/** With one branch in all, its own error says the same in its own keyword's name. */
function isLoneConstant(branches: readonly Branch[], all: readonly Branch[]): boolean {
  return branches.length === 1 && all.length === 1;
}

/** The scalars that a node allows, if it rejects `instance` for not being one of them. */
function constantsOf(node: Fused, instance: unknown, run: Run, nesting = 0): unknown[] | undefined {
  if (node.values !== undefined) {
    run.spend(node.values.size);
    return node.values.has(instance)
      ? undefined
      : [...node.values].filter((value) => node.allowed & typeBitOf(value));
  }
  if (node.unions === undefined || nesting > 2) return undefined;
  const nested = node.unions[0].map((edge) => constantsOf(run.follow(edge), instance, run, nesting + 1));
  return nested.includes(undefined) ? undefined : (nested.flat() as unknown[]);
}

/** The instance is none of the constants and of none of the other types, so all of those are the answer. */
function outsideAll(branches: readonly Branch[], instance: unknown, run: Run): Failure {
  const allowed = new Set<unknown>();
  let types = Type.None;
  for (const { node } of branches) {
    const constants = constantsOf(node, instance, run);
    for (const constant of constants ?? []) allowed.add(constant);
    types |= constants === undefined ? node.allowed : node.allowed & Type.Container;
  }
  if (allowed.size > 0) return notAmong([...allowed], instance, typesIn(types));
  const expected = typesIn(types);
  return {
    message: `must be ${list(expected, 'or', aType)}, not ${found(instance)}`,
    params: { expected, actual: jsonTypeOf(instance) },
  };
}

/** Narrows the branches by the members that they hold to constants, or finds the member that suits none. */
function chooseByTags(all: Branch[], object: JsonObject, run: Run): Branch[] | Failure {
  let branches = all;
  let wrongTag: Failure | undefined;
  for (const key of run.keysOf(object)) {
    const tag = object[key];
    if (branches.length === 1 || !isSimple(tag)) continue;
    const tags = branches.map(({ node }) => tagsOf(node, key, run));
    const matching = branches.filter((_, index) => tags[index]?.has(tag));
    const excluded = tags.filter((allowed) => allowed?.has(tag) === false) as ReadonlySet<unknown>[];

    if (matching.length > 0 && excluded.length > 0) {
      branches = matching;
      wrongTag = undefined;
    } else if (excluded.length === branches.length && branches === all) {
      const allowed = new Set(excluded.flatMap((values) => [...values]));
      run.spend(allowed.size * branches.length);
      // The same list in every branch tells none of them apart.
      if (excluded.some(({ size }) => size < allowed.size))
        wrongTag ??= { ...notAmong([...allowed], tag), key };
    }
  }
  return wrongTag ?? branches;
}

function bestBy(branches: readonly Branch[], score: (branch: Branch) => number): Branch[] {
  const scores = branches.map(score);
  const best = scores.reduce((most, next) => Math.max(most, next));
  return branches.filter((_, index) => scores[index] === best);
}

function isSame(a: KeywordError, b: KeywordError): boolean {
  return a.instanceLocation === b.instanceLocation && a.message === b.message;
}

function listAlternatives(reasons: readonly KeywordError[], unexplained: number, location: string): Failure {
  const clauses = reasons.map(({ instanceLocation, message }, index) => {
    const below = printable(instanceLocation.slice(location.length), 100);
    return `(${index + 1}) ${below === '' ? '' : `${below}: `}${message}`;
  });
  const rest = unexplained > 0 ? `; or ${unexplained} more` : '';
  return {
    message: `must match one of these: ${clauses.join('; ')}${rest}`,
    params: { alternatives: reasons },
  };
}
