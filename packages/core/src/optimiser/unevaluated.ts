import { handlerAt, operandAt, Slot } from '../compiler/arena.js';
import { type SchemaNode, staticTarget } from '../compiler/nodes.js';
import { keysOf } from '../json/members.js';
import { type JsonObject, Type } from '../json/type.js';
import type { Meter } from '../limits/budget.js';
import type { Facts } from '../plugin/facts.js';
import type { Fusion } from './fusion.js';
import { declare, type MemberRules } from './shape.js';

/** The members that a schema evaluates whenever it passes, and the subschema for the rest. */
export interface Coverage {
  readonly rules: MemberRules;
  /** Nothing else can be evaluated, so the rules say all that the reader of evaluated names would. */
  readonly isExact: boolean;
}

const MOST_SUBSCHEMAS = 64;

/** Works out ahead of time what a node's reader would find, if it is a single one that reads names. */
export function coverageOf(owner: SchemaNode, { optimiser: { arena }, meter }: Fusion): Coverage | undefined {
  const rules: MemberRules = { byName: [], byPattern: [], others: undefined };
  const certain = new Set([owner]);
  let isExact = true;
  let coversEverything = false;

  for (const node of certain) {
    for (let offset = node.start; offset < node.end; offset += Slot.Size) {
      const { keyword, types, isApplicator } = handlerAt(arena, offset);
      if (!isApplicator && !keyword.readsEvaluated) continue;
      const facts: Facts = keyword.facts?.(operandAt(arena, offset)) ?? {};

      if (node === owner && keyword.readsEvaluated) {
        if (!facts.complete || !facts.unevaluatedNames || types !== Type.Object || rules.others)
          return undefined;
        rules.others = facts.unevaluatedNames;
        continue;
      }
      if (!(types & Type.Object) || (keyword.countsAsEvaluated === false && !keyword.inPlace)) continue;
      if (!facts.complete || facts.any || facts.one || facts.conditional) isExact = false;
      // Only complete facts tell what a keyword evaluates: incomplete ones say what would pass, not what is tried.
      if (!facts.complete) continue;

      if (keyword.countsAsEvaluated !== false) {
        declare(facts, rules);
        meter.spend(rules.byPattern.length);
        if (facts.undeclaredNames || facts.unevaluatedNames) coversEverything = true;
      }
      if (facts.all !== undefined && facts.all.length > MOST_SUBSCHEMAS) isExact = false;
      for (const subschema of facts.all?.slice(0, MOST_SUBSCHEMAS) ?? []) {
        meter.spend(2);
        const target = staticTarget(subschema);
        if (target === undefined || certain.size >= MOST_SUBSCHEMAS || target.extendsScope) isExact = false;
        else certain.add(target);
      }
    }
  }

  if (coversEverything) return { rules: { byName: [], byPattern: [], others: undefined }, isExact: true };
  return { rules, isExact };
}

export function coversAll(
  { rules: { byName, byPattern } }: Coverage,
  object: JsonObject,
  meter: Meter,
): boolean {
  const keys = keysOf(object, meter);
  meter.spend(keys.length * byName.length);
  return keys.every(
    (key) =>
      byName.some((names) => names.has(key)) || byPattern.some(([pattern]) => pattern.test(key, meter)),
  );
}
