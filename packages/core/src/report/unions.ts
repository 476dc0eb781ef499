import { Leeway, metered, Price } from '@schemarena/meter';
import type { Application } from '../evaluator/application.js';
import { verdictOf } from '../evaluator/verdict.js';
import { isSameText } from '../json/equal.js';
import { isObject, type JsonObject, typeBitOf, typesIn } from '../json/type.js';
import { type Branch, chooseBranches, type Mismatch } from '../outline/choice.js';
import type { Judge } from '../outline/fit.js';
import type { Subschema } from '../plugin/subschema.js';
import type { KeywordError } from '../wording/errors.js';
import { type Failure, notAmong, withEscapesPaid, wrongType } from '../wording/failures.js';
import { isUnexplained, listAlternatives, unexplained } from './alternatives.js';
import type { ErrorCollector } from './error-collector.js';

const MOST_EXPLAINED = 8;

/**
 * Reports a union that no branch passes, by the errors of the branch that the author meant. Without a clear
 * choice, one error lists the alternatives. Where either takes more than the allowance, it only counts them.
 */
export function reportUnion(
  application: Application,
  subschemas: readonly Subschema[],
  errors: ErrorCollector,
): void {
  const { run, instance } = application;
  const { budget, engine } = run;
  if (errors.isOutermost) run.renewAllowance(Leeway.Branch * subschemas.length);

  const named =
    isObject(instance) && engine.dispatcher.over(subschemas, budget)?.branchNamedBy(instance, budget);
  if (typeof named === 'number') {
    application.require(subschemas[named], instance);
    return;
  }

  budget.spend(Price.FailedUnion);
  const all = metered(subschemas, budget, Price.Comparison).map<Branch>((subschema) => ({
    subschema,
    outline: engine.outliner.of(run.resolve(subschema), budget),
  }));
  const type = typeBitOf(instance);
  const suitable = all.filter(({ outline }) => outline.allowed & type);
  // With one branch in all, its own error says the same in its own keyword's name.
  const choice =
    all.length === 1 && suitable.length === 1
      ? all
      : application.optionally(() => chooseBranches(all, suitable, instance, judgeFor(application)));

  const branches = choice ?? suitable;
  if (!('constants' in branches) && branches.length === 1) {
    application.require(branches[0].subschema, instance);
    return;
  }

  application.excuseUnevaluated();
  const report = (failure: Failure): void =>
    errors.failure(application, withEscapesPaid(failure, application));
  if ('constants' in branches) report(describeMismatch(branches, application));
  else {
    const tie =
      choice &&
      !errors.isNested &&
      application.optionally(() => explainTie(choice as Branch[], application, errors));
    if (tie && 'keywordLocation' in tie) errors.add(tie, application);
    else report(tie || unexplained(branches.length || all.length));
  }
}

function judgeFor(application: Application): Judge {
  const { run, depth } = application;
  return {
    outliner: run.engine.outliner,
    budget: run.budget,
    keysOf: (object) => application.keysOf(object),
    inside(resources, work) {
      const outer = run.scope;
      for (const resource of resources) run.scope = run.scope.enter(resource, run.budget);
      const result = work();
      run.scope = outer;
      return result;
    },
    passes(subschema, value) {
      run.budget.spend(Price.Call);
      return verdictOf(run.resolve(subschema), value, run, depth);
    },
  };
}

function describeMismatch({ constants, types, key }: Mismatch, application: Application): Failure {
  const { instance } = application;
  if (key !== undefined) return { ...notAmong(constants, (instance as JsonObject)[key], application), key };
  return constants.length > 0
    ? notAmong(constants, instance, application, typesIn(types))
    : wrongType(typesIn(types), instance);
}

/** The first errors of branches that are equally likely, as one failure, or the one error that they all have. */
function explainTie(
  branches: readonly Branch[],
  application: Application,
  errors: ErrorCollector,
): Failure | KeywordError {
  const { instance, instanceLocation } = application;
  const firstError = ({ subschema }: Branch, isNested: boolean): KeywordError | undefined =>
    errors.firstError(application, subschema, instance, instanceLocation, isNested);
  const isSame = (a: KeywordError, b: KeywordError): boolean =>
    isSameText(a.message, b.message, application) &&
    isSameText(a.instanceLocation, b.instanceLocation, application);

  const reasons = metered(branches.slice(0, MOST_EXPLAINED), application, Price.Alternative).flatMap(
    (branch) => firstError(branch, true) ?? [],
  );
  const distinct = reasons.filter(
    (reason, index) => reasons.findIndex((other) => other === reason || isSame(reason, other)) === index,
  );
  if (distinct.length !== 1 || reasons.length < branches.length)
    return listAlternatives(distinct, branches.length - reasons.length, instanceLocation);

  // What every alternative demands is a fault whichever was meant.
  const [common] = distinct;
  return (isUnexplained(common) && firstError(branches[0], false)) || common;
}
