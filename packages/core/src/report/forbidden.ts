import type { Application } from '../evaluator/application.js';
import { memberOf } from '../json/members.js';
import type { JsonObject } from '../json/type.js';
import type { Failure } from '../plugin/evaluation.js';
import { list, printable, show } from '../wording/show.js';
import { didYouMean, nearest } from '../wording/suggest.js';

/** Up to this many allowed names are worth listing. */
const SHORT_LIST = 8;

/** Words the failure of a `false` schema by what it was applied to. */
export function describeForbidden(application: Application): Failure {
  let applied = application;
  while (
    applied.key === undefined &&
    applied.parent !== undefined &&
    applied.parent.instance === applied.instance
  ) {
    applied = applied.parent;
  }
  const { key, parent } = applied;
  if (key === undefined || parent === undefined) return { message: 'no value is allowed here' };
  if (typeof key === 'number') {
    return {
      message: `no item is allowed at index ${key}`,
      params: { index: key },
    };
  }

  const problem = `the property ${show(key)} is not allowed`;
  const { run, node, instance } = parent;
  const fused = run.follow(run.optimiser.edgeTo(node));
  const shape = (fused.body ?? fused).shape;
  if (shape === undefined || shape.members.get(key)) return { message: problem, params: { property: key } };

  const { all } = shape.members;
  run.spend(10 * Math.min(all.length, 2_000));
  const near = nearest(
    key,
    all.slice(0, 2_000).map(({ name }) => name),
  );
  const suggestion =
    near !== undefined && memberOf(instance as JsonObject, near) === undefined ? near : undefined;
  if (suggestion !== undefined)
    return { message: problem + didYouMean(suggestion), params: { property: key, suggestion } };

  const patterns = shape.rules.flatMap(({ byPattern }) => byPattern.map(([pattern]) => pattern.source));
  if (fused.body !== undefined || all.length + patterns.length > SHORT_LIST) {
    return { message: problem, params: { property: key } };
  }
  const allowed = all.filter((member) => run.follow(member).allowed).map(({ name }) => name);
  const options = [
    ...allowed.map((name) => show(name)),
    ...patterns.map((source) => `names that match ${printable(source, 60)}`),
  ];
  const only = `; only ${list(options, 'and', String)} ${allowed.length === 1 && patterns.length === 0 ? 'is' : 'are'}`;
  return {
    message: options.length === 0 ? problem : problem + only,
    params: { property: key, allowed, patterns },
  };
}
