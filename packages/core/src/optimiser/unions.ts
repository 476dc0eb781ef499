import type { Run } from '../evaluator/run.js';
import { enter } from '../evaluator/verdict.js';
import { type JsonObject, Type } from '../json/type.js';
import type { Subschema } from '../plugin/subschema.js';
import { Dispatch } from './dispatch.js';
import type { Edge } from './fused.js';
import type { Fusion } from './fusion.js';

/** Adds the demand that a value of `types` pass at least one, or exactly one, of the subschemas. */
export function addUnion(
  fusion: Fusion,
  subschemas: readonly Subschema[],
  types: Type,
  exactlyOne: boolean,
): void {
  const { node, optimiser } = fusion;
  const branches = subschemas.map((subschema) => optimiser.edgeTo(subschema));
  optimiser.mergeAllowance -= branches.length;

  let allowed = Type.None;
  let contested = Type.None;
  let settled = Type.None;
  for (const branch of branches) {
    fusion.peek(branch);
    contested |= allowed & branch.allowed;
    allowed |= branch.allowed;
    settled |= branch.settled;
  }
  // A type that no branch allows fails. One that a branch settles passes, unless a second branch could spoil that.
  node.allowed &= allowed | ~types;
  if (exactlyOne) settled &= ~contested;
  if (types === Type.Any) {
    if (node.unions === undefined) node.unions = [branches];
    else node.unions.push(branches);
  }

  const undecided = types & allowed & ~settled;
  if (undecided & ~Type.Object) {
    const candidates = branches.filter((branch) => branch.allowed & undecided & ~Type.Object);
    node.addCheck(undecided & ~Type.Object, (value, type, run, depth) =>
      passesUnion(candidates, exactlyOne, value, type, run, depth),
    );
  }
  if (undecided & Type.Object) {
    const candidates = branches.filter((branch) => branch.allowed & Type.Object);
    let dispatch: Dispatch<Edge> | undefined;
    node.addCheck(Type.Object, (value, type, run, depth) => {
      dispatch ??= new Dispatch(candidates, (edge) => edge, run);
      return passesUnion(dispatch.choicesFor(value as JsonObject), exactlyOne, value, type, run, depth);
    });
  }
}

function passesUnion(
  branches: readonly Edge[],
  exactlyOne: boolean,
  value: unknown,
  type: Type,
  run: Run,
  depth: number,
): boolean {
  run.spend(branches.length >> 2);
  let found = false;
  for (let index = 0; index < branches.length; index++) {
    const branch = branches[index];
    if (branch.settled & type || (branch.allowed & type && enter(branch, value, type, run, depth))) {
      if (found || !exactlyOne) return !found;
      found = true;
    }
  }
  return found;
}
