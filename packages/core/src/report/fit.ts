import type { Run } from '../evaluator/run.js';
import { passes } from '../evaluator/verdict.js';
import { isObject, typeBitOf } from '../json/type.js';
import type { Edge, Fused } from '../optimiser/fused.js';

const DEEPEST = 6;
const ITEMS_SAMPLED = 16;
/** How many nodes one measurement may look at. */
const FUEL = 200;

/**
 * How far a value got in a schema that it fails, for comparing branches. Each member that the schema knows counts,
 * and more so the better it fits; nothing counts against a branch, since every one of them has failed.
 */
export function fitOf(node: Fused, value: unknown, run: Run, depth: number): number {
  let fuel = FUEL;

  function measure(fused: Fused, instance: unknown, level: number): number {
    if (!(fused.allowed & typeBitOf(instance))) return 0;
    if (level > DEEPEST || fuel-- <= 0) return 1;
    const { shape, firstItems, laterItems, unions = [] } = fused.body ?? fused;
    let fit = 1;

    if (Array.isArray(instance)) {
      for (const [index, item] of instance.slice(0, ITEMS_SAMPLED).entries()) {
        const edge = firstItems[index] ?? laterItems;
        if (edge !== undefined) fit += childFit(edge, item, level);
      }
    } else if (shape !== undefined && isObject(instance)) {
      for (const key of run.keysOf(instance)) {
        const member = shape.members.get(key);
        const unnamed = member ? undefined : shape.edgeForUnlisted(key, run);
        if (member !== undefined && run.follow(member).allowed) {
          fit += 2 + member.required / 2 + childFit(member, instance[key], level);
        } else if (unnamed !== undefined) {
          fit += childFit(unnamed, instance[key], level) / 2;
        }
      }
    }

    for (const branches of unions) {
      fit += branches.reduce(
        (best, edge) => Math.max(best, measure(run.follow(edge), instance, level + 1) - 1),
        0,
      );
    }
    return fit;
  }

  /** From 0 to 1, so that no one child outweighs a name that is recognised. */
  function childFit(edge: Edge, child: unknown, level: number): number {
    if (passes(edge, child, run, depth + level)) return 1;
    const fit = measure(run.follow(edge), child, level + 1);
    return fit / (fit + 1);
  }

  return measure(node, value, 0);
}
