import { Price } from '@schemarena/meter';
import { hasKey, peek, withValues } from '../json/members.js';
import { type JsonObject, typeBitOf } from '../json/type.js';
import { type OpenRules, type Shape, Tier } from '../optimiser/shape.js';
import type { Run } from './run.js';
import { passes, passesUnsettled } from './verdict.js';

/** Whether an object has the members that a shape demands. It suits any object. */
export function passesMembers(shape: Shape, object: JsonObject, run: Run, depth: number): boolean {
  const { tier } = shape;
  if (shape.hasFewNames === true && tier !== Tier.Trial) return passesByLookup(shape, object, run, depth);
  const keys = run.ownKeys(object);
  if (tier === Tier.Trial) shape.observe(object, keys);
  run.budget.spend(Price.VisitedKey * keys.length);
  const { members, open } = shape;
  let missing = shape.requiredCount;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const member = members.get(key);
    if (member === undefined && open.length === 0) continue;
    const value = object[key];
    if (value === undefined) continue;
    if (member === undefined) {
      if (passesOpenRules(open, key, value, run, depth) === true) continue;
    } else {
      missing -= member.required;
      const type = typeBitOf(value);
      if ((member.settled & type) !== 0 || passesUnsettled(member, value, type, run, depth) === true)
        continue;
    }
    run.trail?.add(shape, object, index, missing);
    return false;
  }
  if (missing !== 0) return false;
  if (shape.minSize === 0 && keys.length <= shape.maxSize) return true;
  const size = withValues(keys, object).length;
  return size >= shape.minSize && size <= shape.maxSize;
}

function passesByLookup({ members: { all } }: Shape, object: JsonObject, run: Run, depth: number): boolean {
  for (let index = 0; index < all.length; index++) {
    const member = all[index];
    const value = peek(object, member.key, run.memo !== undefined);
    // Making sure that a value is a member's takes longer than all the rest, so it is left out where it cannot matter.
    if (member.required === 0 && (value === undefined || (member.settled & typeBitOf(value)) !== 0)) continue;
    if (value === undefined || !hasKey(object, member.key)) {
      if (member.required !== 0) return false;
    } else if (!passes(member, value, run, depth)) return false;
  }
  return true;
}

export function passesOpenRules(
  open: readonly OpenRules[],
  key: string,
  value: unknown,
  run: Run,
  depth: number,
): boolean {
  run.budget.spend(Price.Item * open.length);
  for (let rule = 0; rule < open.length; rule++) {
    const { patterns, edges } = open[rule];
    let { others } = open[rule];
    for (let index = 0; index < patterns.length; index++) {
      if (!patterns[index].test(key, run.budget)) continue;
      if (!passes(edges[index], value, run, depth)) return false;
      others = undefined;
    }
    if (others !== undefined && !passes(others, value, run, depth)) return false;
  }
  return true;
}
