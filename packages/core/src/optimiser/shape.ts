import { type Meter, metered, Price } from '@schemarena/meter';
import { type Members, NONE } from '../outline/children.js';
import type { Pattern } from '../plugin/facts.js';
import type { Subschema } from '../plugin/subschema.js';
import { Edge, UNBOUNDED } from './fused.js';
import { NameTable } from './name-table.js';

/** The edge to the subschemas of a listed name. */
export type Member = Edge & { readonly key: string };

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
  readonly members: NameTable<Member>;
  readonly open: readonly OpenRules[];
  /** The names are so few that looking each up beats listing the object's keys. */
  readonly hasFewNames: boolean;
  readonly requiredCount: number;
  readonly minSize: number;
  readonly maxSize: number;

  constructor(source: Members, edgeTo: (subschema: Subschema) => Edge, meter: Meter) {
    const required = new Set<string>();
    for (const names of metered(source.required, meter))
      for (const name of metered(names, meter, Price.Entry)) required.add(name);

    const members = new Map<string, Member>();
    const add = (name: string): void => {
      if (!members.has(name)) members.set(name, new Edge(source, name, Number(required.has(name))) as Member);
    };
    for (const { byName } of metered(source.rules, meter))
      for (const names of metered(byName, meter))
        for (const name of metered(names, meter, Price.Entry + Price.Edge).keys()) add(name);
    for (const name of metered(required, meter, Price.Entry + Price.Edge)) add(name);

    const open = source.rules
      .filter(({ byPattern, others }) => byPattern.length > 0 || others !== undefined)
      .map(({ byPattern, others }) => ({
        patterns: metered(byPattern, meter, Price.Edge).map(([pattern]) => pattern),
        edges: byPattern.map(([, subschema]) => edgeTo(subschema)),
        others: others && edgeTo(others),
      }));

    this.members = new NameTable(members);
    this.open = open.length === 0 ? NONE : open;
    this.requiredCount = required.size;
    this.minSize = source.min;
    this.maxSize = Math.min(source.max, UNBOUNDED);
    this.hasFewNames =
      members.size <= FEW_NAMES && open.length === 0 && this.minSize === 0 && this.maxSize === UNBOUNDED;
  }
}
