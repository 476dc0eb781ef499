import type { KeywordError } from '../errors.js';
import type { Application } from '../evaluator/application.js';
import type { Run } from '../evaluator/run.js';
import { isObject, type JsonObject, Type, typeBitOf, typesIn } from '../json/type.js';
import { isSimple } from '../json/value-set.js';
import { tagsOf } from '../optimiser/dispatch.js';
import type { Fused } from '../optimiser/fused.js';
import type { Failure } from '../plugin/evaluation.js';
import type { Subschema } from '../plugin/subschema.js';
import { notAmong, wrongType } from '../wording/failures.js';
import { isUnexplained, listAlternatives, unexplained } from './alternatives.js';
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
  const all = subschemas.map((subschema) => ({ subschema, node: run.demandsOf(run.resolve(subschema)) }));
  run.spend(4 * all.length);
  const failWith = (failure: Failure): void => {
    application.excuseUnevaluated();
    errors.failure(application, failure);
  };

  let branches = all.filter(({ node }) => node.allowed & typeBitOf(instance));
  // With one branch in all, its own error says the same in its own keyword's name.
  const isAlone = branches.length === 1 && all.length === 1;
  if (!isAlone && branches.every(({ node }) => isSimple(instance) && constantsOf(node, instance, run))) {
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
  else if (errors.isNested) failWith(unexplained(branches.length));
  else reportTie(application, branches, errors);
}

/** Reports branches that are equally likely, each by its first error. */
function reportTie(application: Application, branches: readonly Branch[], errors: ErrorCollector): void {
  const { instance, instanceLocation } = application;
  const firstError = ({ subschema }: Branch, isNested: boolean): KeywordError | undefined =>
    errors.firstError(application, subschema, instance, instanceLocation, isNested);
  const reasons = branches.slice(0, MOST_EXPLAINED).flatMap((branch) => firstError(branch, true) ?? []);
  const distinct = reasons.filter(
    (reason, index) => reasons.findIndex((other) => isSame(reason, other)) === index,
  );

  application.excuseUnevaluated();

  if (distinct.length !== 1 || reasons.length < branches.length) {
    errors.failure(
      application,
      listAlternatives(distinct, branches.length - reasons.length, instanceLocation),
    );
  } else {
    // What every alternative demands is a fault whichever was meant.
    const [common] = distinct;
    errors.add((isUnexplained(common) && firstError(branches[0], false)) || common, application);
  }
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
  return allowed.size > 0
    ? notAmong([...allowed], instance, run, typesIn(types))
    : wrongType(typesIn(types), instance);
}

/** Narrows the branches by the members that they hold to constants, or finds the member that suits none. */
function chooseByTags(all: Branch[], object: JsonObject, run: Run): Branch[] | Failure {
  let branches = all;
  let wrongTag: Failure | undefined;
  for (const key of run.keysOf(object)) {
    const tag = object[key];
    if (branches.length === 1 || !isSimple(tag)) continue;
    const tags = branches.map(({ node }) => tagsOf(node, key, run));
    if (!tags.some(Boolean)) continue;
    const matching = branches.filter((_, index) => tags[index]?.has(tag));
    const excluded = tags.filter((allowed) => allowed?.has(tag) === false) as ReadonlySet<unknown>[];

    if (matching.length > 0 && excluded.length > 0) {
      branches = matching;
      // A tag that suits no branch is less telling than one that suits some, unless it is a near miss.
      if (wrongTag?.params?.suggestion === undefined) wrongTag = undefined;
    } else if (excluded.length === branches.length && branches === all) {
      const allowed = new Set(excluded.flatMap((values) => [...values]));
      run.spend(allowed.size * branches.length);
      // The same list in every branch tells none of them apart.
      if (excluded.some(({ size }) => size < allowed.size))
        wrongTag ??= { ...notAmong([...allowed], tag, run), key };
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
