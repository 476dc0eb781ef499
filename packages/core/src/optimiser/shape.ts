import type { Meter } from '../limits/budget.js';
import type { Bounds, Facts, Pattern } from '../plugin/facts.js';
import type { Subschema } from '../plugin/subschema.js';
import { Edge, UNBOUNDED } from './fused.js';
import { NameTable } from './name-table.js';
import type { Optimiser } from './optimiser.js';

/** What one subschema says about members. Its parts belong together: `others` is for what the rest leaves. */
export interface MemberRules {
  byName: readonly ReadonlyMap<string, Subschema>[];
  byPattern: readonly (readonly [Pattern, Subschema])[];
  others: Subschema | undefined;
}

/** Adds the names and patterns that a keyword declares. */
export function declare({ byName, byPattern }: Facts, rules: MemberRules): void {
  if (byName) rules.byName = rules.byName.concat(byName);
  if (byPattern) rules.byPattern = rules.byPattern.concat(byPattern);
}

/** The rules of one subschema for the names that no rule lists. */
export interface OpenRules {
  readonly patterns: readonly Pattern[];
  readonly edges: readonly Edge[];
  readonly others: Edge | undefined;
}

/** Up to this many names are looked up one by one. */
const FEW_NAMES = 3;

/** All that a fused node demands of an object, arranged for one pass over the object's keys. */
export class Shape {
  /** Every name that is listed or required. */
  readonly members: NameTable<Edge>;
  readonly rules: readonly MemberRules[];
  readonly open: readonly OpenRules[];
  /** The names are so few that looking each up beats listing the object's keys. */
  readonly hasFewNames: boolean;
  readonly requiredCount: number;
  readonly minSize: number;
  readonly maxSize: number;

  constructor(
    rules: readonly MemberRules[],
    required: ReadonlySet<string>,
    size: Bounds,
    optimiser: Optimiser,
  ) {
    const members = new Map<string, Edge>();
    const add = (name: string): void => {
      if (!members.has(name)) members.set(name, new Edge(this, name, Number(required.has(name))));
    };
    for (const { byName } of rules) for (const names of byName) for (const name of names.keys()) add(name);
    for (const name of required) add(name);
    optimiser.mergeAllowance -= members.size;

    this.members = new NameTable(members);
    this.rules = [...rules];
    this.open = rules
      .filter(({ byPattern, others }) => byPattern.length > 0 || others !== undefined)
      .map(({ byPattern, others }) => ({
        patterns: byPattern.map(([pattern]) => pattern),
        edges: byPattern.map(([, subschema]) => optimiser.edgeTo(subschema)),
        others: others && optimiser.edgeTo(others),
      }));
    this.requiredCount = required.size;
    this.minSize = size.min ?? 0;
    this.maxSize = size.max ?? UNBOUNDED;
    this.hasFewNames =
      members.size <= FEW_NAMES && this.open.length === 0 && this.minSize === 0 && this.maxSize === UNBOUNDED;
  }

  /** The first edge that a name which is not listed takes. */
  edgeForUnlisted(name: string, meter: Meter): Edge | undefined {
    if (this.open.length === 0) return undefined;
    const [{ patterns, edges, others }] = this.open;
    return edges[patterns.findIndex((pattern) => pattern.test(name, meter))] ?? others;
  }

  /** The subschemas for a listed name, which one rule may list while another's patterns match it. */
  subschemasFor(name: string, meter: Meter): Subschema[] {
    meter.spend(this.rules.length);
    const subschemas: Subschema[] = [];
    for (const { byName, byPattern, others } of this.rules) {
      const before = subschemas.length;
      for (const names of byName) if (names.has(name)) subschemas.push(names.get(name) as Subschema);
      for (const [pattern, subschema] of byPattern) if (pattern.test(name, meter)) subschemas.push(subschema);
      if (subschemas.length === before && others !== undefined) subschemas.push(others);
    }
    return subschemas;
  }
}
