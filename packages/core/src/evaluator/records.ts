// biome-ignore-all lint/suspicious/noPrototypeBuiltins: V8 optimises only this spelling inside `for…in`.

import { Price } from '@schemarena/meter';
import { isIndexLike, MANY_KEYS } from '../json/members.js';
import { type JsonObject, numberBitOf, Type } from '../json/type.js';
import type { Edge, Fused } from '../optimiser/fused.js';
import { type Shape, Tier } from '../optimiser/shape.js';
import { passesOpenRules } from './members.js';
import type { Run } from './run.js';
import { passesScalar, passesUnsettled } from './verdict.js';

/**
 * Whether an object has the members that a shape demands, in a fraction of the time if it is like those before it.
 *
 * V8 turns the reads of this loop, and its `hasOwnProperty` as it is spelt here, into field loads. It stops doing
 * so, for every schema, once the loop has met an object that is kept as a hash table. The loop is then about as
 * quick as `passesMembers`, and the trial that a shape must pass first makes that rare.
 */
export function passesRecord(shape: Shape, object: JsonObject, run: Run, depth: number): boolean {
  let previous = shape.start;
  let missing = shape.requiredCount;
  let count = 0;
  for (const key in object) {
    count++;
    const value = object[key];
    let member = previous.next;
    if (member === undefined || member.key !== key) {
      member = shape.memberAfter(previous, key);
      if (member === undefined) {
        if (passesUnlisted(shape, object, key, run, depth) === true) continue;
        run.trail?.add(shape, object, count - 1, missing);
        return endEarly(false, object, run);
      }
    }
    previous = member;
    const { settled, required } = member;
    // Inherited keys come last. While a name is missing, they can only lead to the failure that is due anyway.
    if (missing === required && !Object.prototype.hasOwnProperty.call(object, key))
      return endEarly(missing === 0, object, run);
    missing -= required;

    // As `typeBitOf`, which takes a tenth longer here. No branch depends on a boolean's value, which is a coin toss.
    let type = Type.NotJson;
    if (typeof value === 'string') {
      if ((settled & Type.String) !== 0) continue;
      type = Type.String;
    } else if (typeof value === 'number') {
      type = numberBitOf(value);
      if ((settled & type) !== 0) continue;
    } else if (typeof value === 'object') {
      type = value === null ? Type.Null : Array.isArray(value) ? Type.Array : Type.Object;
      if ((settled & type) !== 0) continue;
    } else if ((+(value === true) | +(value === false)) !== 0) {
      if ((settled & Type.Boolean) !== 0) continue;
      type = Type.Boolean;
    } else if (value === undefined) {
      missing += required;
      continue;
    }

    if (missing !== 0 && !Object.prototype.hasOwnProperty.call(object, key))
      return endEarly(false, object, run);
    const inner = type === Type.Object ? recordAt(member, run, depth) : undefined;
    let valid: boolean;
    if (inner !== undefined) valid = passesRecord(inner, value as JsonObject, run, depth + 1);
    else if ((member.unchecked & type & Type.Scalar) !== 0)
      valid = passesScalar(member.node as Fused, value, run.budget);
    else valid = passesUnsettled(member, value, type, run, depth);
    if (valid === true) continue;
    run.trail?.add(shape, object, count - 1, missing);
    return endEarly(false, object, run);
  }
  if (count >= MANY_KEYS) dismiss(shape, object, run);
  run.budget.spend(Price.Listing + (Price.ListedKey + Price.VisitedKey) * count);
  return missing === 0;
}

/** The shape that is all that an edge demands of an object, if `passesRecord` may be called for it directly. */
export function recordAt(edge: Edge, run: Run, depth: number): Shape | undefined {
  if ((edge.unchecked & Type.Object) === 0 || depth + 1 >= run.directDepth) return undefined;
  const { shape } = edge.node as Fused;
  return shape !== undefined && shape.tier === Tier.Record ? shape : undefined;
}

/**
 * V8 brings an object's outdated layout up to date when a member is read. If that happens inside `passesRecord`,
 * before it is optimised, it slows that loop for good. So one member is read beforehand.
 */
export function passesOnProbation(shape: Shape, object: JsonObject, run: Run, depth: number): boolean {
  shape.advance();
  void object[shape.members.all[0].key];
  return passesRecord(shape, object, run, depth);
}

function passesUnlisted(shape: Shape, object: JsonObject, key: string, run: Run, depth: number): boolean {
  if (isIndexLike(key)) dismiss(shape, object, run);
  if (shape.open.length === 0 || !Object.hasOwn(object, key)) return true;
  const value = object[key];
  return value === undefined || passesOpenRules(shape.open, key, value, run, depth);
}

/** The engine has listed all the keys, however few the loop has read, so they are counted and paid for. */
function endEarly(verdict: boolean, object: JsonObject, run: Run): boolean {
  run.budget.spend(Price.VisitedKey * run.ownKeys(object).length);
  return verdict;
}

/** Sends a shape that has met an odd object back to the loop that suits any, and pays for listing that object. */
function dismiss(shape: Shape, object: JsonObject, run: Run): void {
  if (shape.tier !== Tier.General) run.ownKeys(object);
  shape.tier = Tier.General;
}
