import { metered, Price } from '@schemarena/meter';
import { operandAt } from '../compiler/arena.js';
import type { Application } from '../evaluator/application.js';
import { memberOf } from '../json/members.js';
import type { JsonObject } from '../json/type.js';
import { type Failure, withEscapesPaid } from '../wording/failures.js';
import { found, list, printable, show } from '../wording/show.js';
import { didYouMean, MOST_CANDIDATES, nearest } from '../wording/suggest.js';

/** Up to this many allowed names are worth listing. */
const SHORT_LIST = 8;

/** Words the failure of a `false` schema by what it was applied to. */
export function describeForbidden(application: Application): Failure {
  return withEscapesPaid(describe(application), application);
}

function describe(application: Application): Failure {
  let applied = application;
  for (; applied.isInPlace(); applied = applied.parent) {
    const { parent, node, handle, instance } = applied;
    applied.spend(Price.Comparison);
    if (parent.keyword.facts?.(operandAt(parent.run.engine.arena, parent.offset)).all) continue;
    // It applies only under a condition, so another value might do.
    const step = printable(handle === node ? node.step.slice(1) : parent.keyword.name);
    return { message: `${found(instance)} is not allowed where ${step} applies, as it does here` };
  }
  const { key, parent } = applied;
  if (key === undefined || parent === undefined) return { message: 'no value is allowed here' };
  if (typeof key === 'number')
    return { message: `no item is allowed at index ${key}`, params: { index: key } };

  const advice = parent.optionally(() => adviceOn(key, parent));
  return {
    message: `the property ${show(key, undefined, parent)} is not allowed${advice?.message ?? ''}`,
    params: { property: key, ...advice?.params },
  };
}

/** A name that the schema has no rule for gets a suggestion, or else the names that it has rules for. */
function adviceOn(property: string, owner: Application): Failure | undefined {
  const { budget, engine } = owner.run;
  const { members, hasUncertainNames } = engine.outliner.of(owner.node, budget);
  if (members === undefined || members.lists(property, budget)) return undefined;
  if (metered(members.rules, budget).some((rules) => rules.matches(property, budget))) return undefined;

  budget.spend(Price.Advice);
  const isAllowed = (name: string): boolean =>
    engine.outliner.ofAll(members.subschemasFor(name, budget), budget).allowed !== 0;
  const names = members.names(MOST_CANDIDATES, budget);
  const suggestion = nearest(property, names, budget);
  if (suggestion && isAllowed(suggestion) && memberOf(owner.instance as JsonObject, suggestion) === undefined)
    return { message: didYouMean(suggestion), params: { suggestion } };

  if (hasUncertainNames || names.length > SHORT_LIST) return undefined;
  const byPattern = members.rules.flatMap((rules) => metered(rules.byPattern, budget));
  if (names.length + byPattern.length > SHORT_LIST) return undefined;
  const allowed = names.filter(isAllowed);
  const patterns = byPattern.flatMap(([{ source }, { schema }]) => (schema === false ? [] : [source]));
  const options = [
    ...allowed.map((name) => show(name, undefined, budget)),
    ...patterns.map((source) => `names that match ${printable(source, 60)}`),
  ];
  const only = `; only ${list(options, 'and', String)} ${allowed.length === 1 && patterns.length === 0 ? 'is' : 'are'}`;
  return { message: options.length === 0 ? '' : only, params: { allowed, patterns } };
}
