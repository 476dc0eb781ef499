import { type Meter, Price } from '@schemarena/meter';
import type { SchemaNode } from '../compiler/nodes.js';
import { hasLengthWithin } from '../json/length.js';
import { type JsonObject, Type, typeBitOf } from '../json/type.js';
import type { Edge, Fused } from '../optimiser/fused.js';
import type { OpenRules, Shape } from '../optimiser/shape.js';
import { passesCheck, walk } from './checks.js';
import { WORTH_REMEMBERING } from './memo.js';
import type { Run } from './run.js';
import { inNextStretch } from './stretch.js';

// The hot path. Its loops are indexed and its calls are few, which also keeps deep instances off the stack.

/** Whether a value passes a subschema. */
export function verdictOf(node: SchemaNode, value: unknown, run: Run, depth: number): boolean {
  const { optimiser, strategy } = run.engine;
  return strategy.plain
    ? walk(node, value, run, depth)
    : passes(optimiser.edgeToNode(node, run.budget), value, run, depth);
}

/** Whether a value passes the fused node at the end of an edge. */
export function passes(edge: Edge, value: unknown, run: Run, depth: number): boolean {
  const type = typeBitOf(value);
  return (edge.settled & type) !== 0 || ((edge.allowed & type) !== 0 && enter(edge, value, type, run, depth));
}

/** The same, for a value that the edge's masks do not decide. */
export function enter(edge: Edge, value: unknown, type: Type, run: Run, outerDepth: number): boolean {
  const { budget } = run;
  const node = edge.node ?? run.engine.optimiser.follow(edge, budget);
  if ((node.allowed & type) === 0) return false;
  const depth = outerDepth + 1;
  if (depth > run.stretchEnd) return enterNextStretch(edge, value, type, run, outerDepth);
  budget.spend(node.cost);

  const { memo } = run;
  let spentBefore = 0;
  if (memo !== undefined) {
    const known = node.isMemoised ? memo.recall(node, run.scope, value) : undefined;
    if (known !== undefined) return known as boolean;
    spentBefore = budget.spent;
  }

  const { shape } = node;
  let valid: boolean;
  if (type === Type.Object)
    valid =
      shape === undefined ||
      (shape.hasFewNames
        ? passesByLookup(shape, value as JsonObject, run, depth)
        : passesByKeys(shape, value as JsonObject, run, depth));
  else if (type === Type.Array) valid = passesItems(node, value as unknown[], run, depth);
  else valid = passesScalar(node, value, budget);

  const { checks } = node;
  for (let index = 0; valid && index < checks.length; index++) {
    const check = checks[index];
    if ((check.types & type) !== 0) valid = passesCheck(check, value, type, run, depth);
  }

  if (memo !== undefined && budget.spent - spentBefore >= WORTH_REMEMBERING) {
    node.isMemoised = true;
    memo.remember(node, run.scope, value, valid);
  }
  return valid;
}

/** Apart from `enter`, where a closure would cost every call an allocation. */
function enterNextStretch(edge: Edge, value: unknown, type: Type, run: Run, outerDepth: number): boolean {
  return inNextStretch(run, outerDepth + 1, () => enter(edge, value, type, run, outerDepth));
}

function passesScalar(node: Fused, value: unknown, meter: Meter): boolean {
  if (node.constants !== undefined && !node.constants.hasScalar(value, meter)) return false;
  if (typeof value === 'string') {
    const { pattern } = node;
    return (
      hasLengthWithin(value, node.minLength, node.maxLength, meter) &&
      (pattern === undefined || pattern.test(value, meter))
    );
  }
  const { range } = node;
  return range === undefined || typeof value !== 'number' || !(value < range.min || value > range.max);
}

function passesItems(node: Fused, items: readonly unknown[], run: Run, depth: number): boolean {
  const { length } = items;
  if (length < node.minItems || length > node.maxItems) return false;
  const { firstItems, laterItems } = node;
  const end = laterItems === undefined ? Math.min(length, firstItems.length) : length;
  for (let index = 0; index < end; index++) {
    run.budget.spend(Price.Item);
    if (
      !passes(index < firstItems.length ? firstItems[index] : (laterItems as Edge), items[index], run, depth)
    )
      return false;
  }
  return true;
}

function passesByLookup({ members: { all } }: Shape, object: JsonObject, run: Run, depth: number): boolean {
  for (let index = 0; index < all.length; index++) {
    const member = all[index];
    const value = object[member.key];
    const isPresent = value !== undefined && Object.hasOwn(object, member.key);
    if (isPresent ? !passes(member, value, run, depth) : member.required !== 0) return false;
  }
  return true;
}

/** Not `for…in`, which V8 slows down for all objects once it has met one with an integer key. */
function passesByKeys(shape: Shape, object: JsonObject, run: Run, depth: number): boolean {
  const { members, open } = shape;
  const keys = run.ownKeys(object);
  let size = 0;
  let required = 0;
  for (let index = 0; index < keys.length; index++) {
    run.budget.spend(Price.VisitedKey);
    const key = keys[index];
    const value = object[key];
    if (value === undefined) continue;
    size++;
    const member = members.get(key);
    if (member !== undefined) {
      required += member.required;
      if (!passes(member, value, run, depth)) return false;
    } else if (open.length > 0 && !passesOpenRules(open, key, value, run, depth)) {
      return false;
    }
  }
  return required === shape.requiredCount && size >= shape.minSize && size <= shape.maxSize;
}

function passesOpenRules(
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
