import type { Run } from '../evaluator/run.js';
import { passes } from '../evaluator/verdict.js';
import { type JsonObject, Type } from '../json/type.js';
import type { Facts } from '../plugin/facts.js';
import type { Subschema } from '../plugin/subschema.js';
import { Dispatch } from './dispatch.js';
import type { Edge } from './fused.js';
import type { Fusion } from './fusion.js';

interface Conditional {
  readonly condition: Edge;
  readonly consequent: Edge | undefined;
  readonly alternative: Edge | undefined;
}

/** Adds the demand that a value of `types` fail the subschema. */
export function addNegation(fusion: Fusion, subschema: Subschema, types: Type): void {
  const edge = fusion.optimiser.edgeTo(subschema);
  fusion.peek(edge);
  // The subschema's masks decide the types that it settles or forbids.
  fusion.node.allowed &= ~(edge.settled & types);
  fusion.node.addCheck(types & edge.allowed, (value, _type, run, depth) => !passes(edge, value, run, depth));
}

/** Adds all the conditionals of a node together, since a long list usually switches on one member. */
export function addConditionals(
  { node, optimiser }: Fusion,
  facts: readonly NonNullable<Facts['conditional']>[],
): void {
  const all = facts.map(
    ({ condition, consequent, alternative }): Conditional => ({
      condition: optimiser.edgeTo(condition),
      consequent: consequent && optimiser.edgeTo(consequent),
      alternative: alternative && optimiser.edgeTo(alternative),
    }),
  );

  const twoWay = all.filter(({ alternative }) => alternative !== undefined);
  if (twoWay.length > 0)
    node.addCheck(Type.Any, (value, _type, run, depth) => passesEach(twoWay, value, run, depth));

  // Without an alternative, a conditional whose condition cannot hold demands nothing.
  const oneWay = all.filter(
    ({ consequent, alternative }) => consequent !== undefined && alternative === undefined,
  );
  if (oneWay.length === 0) return;
  let dispatch: Dispatch<Conditional> | undefined;
  node.addCheck(Type.Any, (value, type, run, depth) => {
    if (type !== Type.Object) return passesEach(oneWay, value, run, depth);
    dispatch ??= new Dispatch(oneWay, ({ condition }) => condition, run);
    return passesEach(dispatch.choicesFor(value as JsonObject), value, run, depth);
  });
}

function passesEach(conditionals: readonly Conditional[], value: unknown, run: Run, depth: number): boolean {
  run.spend(conditionals.length);
  for (let index = 0; index < conditionals.length; index++) {
    const { condition, consequent, alternative } = conditionals[index];
    const next = passes(condition, value, run, depth) ? consequent : alternative;
    if (next !== undefined && !passes(next, value, run, depth)) return false;
  }
  return true;
}
