import { type Meter, Price } from '@schemarena/meter';
import type { SchemaNode } from '../compiler/nodes.js';
import { hasLengthWithin } from '../json/length.js';
import { type JsonObject, Type, typeBitOf } from '../json/type.js';
import type { Edge, Fused } from '../optimiser/fused.js';
import { type Shape, Tier } from '../optimiser/shape.js';
import { passesChecks, walk } from './checks.js';
import { passesMembers } from './members.js';
import { WORTH_REMEMBERING } from './memo.js';
import { passesOnProbation, passesRecord, recordAt } from './records.js';
import type { Run } from './run.js';
import { inNextStretch } from './stretch.js';

// The hot path. Its loops are indexed and its calls are few, which also keeps deep instances off the stack.

/** Whether a value passes a subschema. */
export function verdictOf(node: SchemaNode, value: unknown, run: Run, depth: number): boolean {
  const { optimiser, strategy } = run.engine;
  return strategy.plain === true
    ? walk(node, value, run, depth)
    : passes(optimiser.edgeToNode(node, run.budget), value, run, depth);
}

/** Whether a value passes the fused node at the end of an edge. */
export function passes(edge: Edge, value: unknown, run: Run, depth: number): boolean {
  const type = typeBitOf(value);
  return (edge.settled & type) !== 0 || passesUnsettled(edge, value, type, run, depth);
}

/** The same, for a value whose type is not enough to pass it. */
export function passesUnsettled(edge: Edge, value: unknown, type: Type, run: Run, depth: number): boolean {
  if ((edge.allowed & type) === 0) return false;
  const { node } = edge;
  if (node === undefined || depth >= run.directDepth) return passesWarily(edge, value, type, run, depth);
  return passesNode(node, value, type, run, depth + 1);
}

function passesWarily(edge: Edge, value: unknown, type: Type, run: Run, outerDepth: number): boolean {
  const { budget, memo } = run;
  const node = edge.node ?? run.engine.optimiser.follow(edge, budget);
  if ((edge.settled & type) !== 0) return true;
  if ((edge.allowed & type) === 0) return false;
  const depth = outerDepth + 1;
  if (depth > run.stretchEnd) return passesInNextStretch(edge, value, type, run, outerDepth);
  if (memo === undefined) return passesNode(node, value, type, run, depth);

  const known = node.isMemoised ? memo.recall(node, run.scope, value) : undefined;
  if (known !== undefined) return known as boolean;
  const spentBefore = budget.spent;
  const valid = passesNode(node, value, type, run, depth);
  if (budget.spent - spentBefore >= WORTH_REMEMBERING) {
    node.isMemoised = true;
    memo.remember(node, run.scope, value, valid);
  }
  return valid;
}

/** Apart, since a closure would cost every call of its function an allocation. */
function passesInNextStretch(edge: Edge, value: unknown, type: Type, run: Run, outerDepth: number): boolean {
  return inNextStretch(run, outerDepth + 1, () => passesWarily(edge, value, type, run, outerDepth));
}

function passesNode(node: Fused, value: unknown, type: Type, run: Run, depth: number): boolean {
  const { budget } = run;
  budget.spend(node.cost);
  if (type === Type.Object) {
    const { shape } = node;
    if (shape !== undefined && passesShape(shape, value as JsonObject, run, depth) === false) return false;
  } else if (type === Type.Array) {
    if (passesItems(node, value as unknown[], run, depth) === false) return false;
  } else if (passesScalar(node, value, budget) === false) return false;
  return (node.unchecked & type) !== 0 || passesChecks(node.checks, value, type, run, depth);
}

function passesShape(shape: Shape, object: JsonObject, run: Run, depth: number): boolean {
  const tier = depth < run.directDepth ? shape.tier : Tier.General;
  if (tier === Tier.Record) return passesRecord(shape, object, run, depth);
  if (tier === Tier.Probation) return passesOnProbation(shape, object, run, depth);
  return passesMembers(shape, object, run, depth);
}

export function passesScalar(node: Fused, value: unknown, meter: Meter): boolean {
  if (node.constants !== undefined && !node.constants.hasScalar(value, meter)) return false;
  if (typeof value === 'string') {
    const { stringTest } = node;
    return (
      hasLengthWithin(value, node.minLength, node.maxLength, meter) &&
      (stringTest === undefined || stringTest.test(value, meter))
    );
  }
  const { range } = node;
  return range === undefined || typeof value !== 'number' || !(value < range.min || value > range.max);
}

function passesItems(node: Fused, items: readonly unknown[], run: Run, depth: number): boolean {
  const { length } = items;
  if (length < node.minItems || length > node.maxItems) return false;
  const { firstItems, laterItems } = node;
  let index = 0;
  for (; index < firstItems.length && index < length; index++) {
    run.budget.spend(Price.Item);
    if (!passes(firstItems[index], items[index], run, depth)) return false;
  }
  if (laterItems === undefined) return true;
  for (; index < length; index++) {
    run.budget.spend(Price.Item);
    const item = items[index];
    const type = typeBitOf(item);
    if ((laterItems.settled & type) !== 0) continue;
    const record = type === Type.Object ? recordAt(laterItems, run, depth) : undefined;
    const valid =
      record === undefined
        ? passesUnsettled(laterItems, item, type, run, depth)
        : passesRecord(record, item as JsonObject, run, depth + 1);
    if (valid === true) continue;
    run.trail?.add(node, items, index, 0);
    return false;
  }
  return true;
}
