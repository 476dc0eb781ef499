import type { Meter } from '../limits/budget.js';
import type { Pattern } from '../plugin/facts.js';
import type { Subschema } from '../plugin/subschema.js';
import { Edge, UNBOUNDED } from './fused.js';

/** What one subschema says about members. Its parts belong together: `others` is for what the rest leaves. */
export interface MemberRules {
  readonly byName: ReadonlyMap<string, Subschema>[];
  readonly byPattern: (readonly [Pattern, Subschema])[];
  others: Subschema | undefined;
}

/** The rules of one subschema for the names that no rule lists. */
export interface OpenRules {
  readonly patterns: readonly Pattern[];
  readonly edges: readonly Edge[];
  readonly others: Edge | undefined;
}

/** All that a fused node demands of an object, arranged for one pass over the object's keys. */
export class Shape {
  /** Every name that is listed or required. */
  readonly members = new Map<string, Edge>();
  readonly rules: MemberRules[] = [];
  readonly open: OpenRules[] = [];
  /** Set when the names are so few that looking each up beats listing the object's keys. */
  few: readonly Edge[] | undefined = undefined;
  requiredCount = 0;
  minSize = 0;
  maxSize = UNBOUNDED;

  get limitsSize(): boolean {
    return this.minSize > 0 || this.maxSize < UNBOUNDED;
  }

  member(name: string): Edge {
    let edge = this.members.get(name);
    if (edge === undefined) {
      edge = new Edge(this, name);
      this.members.set(name, edge);
    }
    return edge;
  }

  require(name: string): void {
    const edge = this.member(name);
    this.requiredCount += 1 - edge.required;
    edge.required = 1;
  }

  /** The first edge that a name which is not listed takes. */
  edgeForUnlisted(name: string, meter: Meter): Edge | undefined {
    if (this.open.length === 0) return undefined;
    const [{ patterns, edges, others }] = this.open;
    return edges[patterns.findIndex((pattern) => pattern.test(name, meter))] ?? others;
  }

  /** The subschemas for a listed name, which one rule may list while another's patterns match it. */
  subschemasFor(name: string, meter: Meter): Subschema[] {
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
