import { operandAt } from '../compiler/arena.js';
import type { Application } from '../evaluator/application.js';
import { memberOf } from '../json/members.js';
import type { JsonObject } from '../json/type.js';
import type { Failure } from '../plugin/evaluation.js';
import { found, list, printable, show } from '../wording/show.js';
import { didYouMean, MOST_CANDIDATES, nearest } from '../wording/suggest.js';

/** Up to this many allowed names are worth listing. */
const SHORT_LIST = 8;

/** Words the failure of a `false` schema by what it was applied to. */
export function describeForbidden(application: Application): Failure {
  let applied = application;
  for (; applied.isInPlace(); applied = applied.parent) {
    const { parent, keywordLocation, instance } = applied;
    if (parent.keyword.facts?.(operandAt(parent.run.arena, parent.offset)).all) continue;
    // It applies only under a condition, so another value might do.
    const step = printable(keywordLocation.slice(parent.keywordLocation.length + 1));
    return { message: `${found(instance)} is not allowed where ${step} applies, as it does here` };
  }
  const { key, parent } = applied;
  if (key === undefined || parent === undefined) return { message: 'no value is allowed here' };
  return typeof key === 'number'
    ? { message: `no item is allowed at index ${key}`, params: { index: key } }
    : forbiddenMember(key, parent);
}

/** A name that the schema has no rule for gets a suggestion, or else the names that it has rules for. */
function forbiddenMember(property: string, { run, node, instance }: Application): Failure {
  const problem = `the property ${show(property)} is not allowed`;
  const plain = { message: problem, params: { property } };
  const { shape } = run.demandsOf(node);
  if (shape === undefined || shape.members.get(property)) return plain;
  const byPattern = shape.rules.flatMap((rule) => rule.byPattern);
  run.spend(shape.rules.length);
  if (byPattern.some(([pattern]) => pattern.test(property, run))) return plain;

  const { members } = shape;
  const isAllowed = (name: string): boolean => {
    const member = members.get(name);
    return member !== undefined && run.follow(member).allowed !== 0;
  };
  const names = members.all.slice(0, MOST_CANDIDATES).map(({ name }) => name);
  run.spend(names.length);
  const suggestion = nearest(property, names, run);
  if (suggestion && isAllowed(suggestion) && memberOf(instance as JsonObject, suggestion) === undefined)
    return { message: problem + didYouMean(suggestion), params: { property, suggestion } };

  // Behind a guard, further names may be evaluated by branches.
  const isGuarded = run.follow(run.optimiser.edgeTo(node)).body !== undefined;
  if (isGuarded || names.length + byPattern.length > SHORT_LIST) return plain;
  const allowed = names.filter(isAllowed);
  const patterns = byPattern.flatMap(([{ source }, { schema }]) => (schema === false ? [] : [source]));
  const options = [
    ...allowed.map((name) => show(name)),
    ...patterns.map((source) => `names that match ${printable(source, 60)}`),
  ];
  const only = `; only ${list(options, 'and', String)} ${allowed.length === 1 && patterns.length === 0 ? 'is' : 'are'}`;
  return {
    message: options.length === 0 ? problem : problem + only,
    params: { property, allowed, patterns },
  };
}
