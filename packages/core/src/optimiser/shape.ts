import { type Meter, metered, Price } from '@schemarena/meter';
import { isIndexLike, isPlainListing } from '../json/members.js';
import type { JsonObject } from '../json/type.js';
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

/** The loop that a shape's objects take. A shape only moves down this list, or to `General` for good. */
export const enum Tier {
  /** The loop that suits any object, while it is seen whether they are alike. */
  Trial,
  /** The loop for records, with a precaution until the engine has optimised it. */
  Probation,
  Record,
  General,
}

// In objects.
export const TRIAL = 1024;
export const PROBATION = 20_000;
/** A shape whose names are mostly optional is a record's only if they are this few, and its objects have no others. */
const FEW_OPTIONS = 16;
/** With more keys than this, looking a few names up beats any loop over the keys. */
const FEW_KEYS = 8;
/** A record may lack this many members in a row before the next is found by its hash. */
const MOST_SKIPPED = 3;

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
  tier: Tier;
  /** How many more objects it takes to leave a tier that is not final. */
  #countdown = TRIAL;
  /** Stands before the first member of a record. */
  readonly start = new Edge(NONE);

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
      .map<OpenRules>(({ byPattern, others }) => ({
        patterns: metered(byPattern, meter, Price.Edge).map(([pattern]) => pattern),
        edges: byPattern.map(([, subschema]) => edgeTo(subschema)),
        others: others && edgeTo(others),
      }));

    this.members = new NameTable(members);
    this.open = open.length === 0 ? NONE : open;
    this.requiredCount = required.size;
    this.minSize = source.min;
    this.maxSize = Math.min(source.max, UNBOUNDED);
    const isOfAnySize = this.minSize === 0 && this.maxSize === UNBOUNDED;
    this.hasFewNames = members.size <= FEW_NAMES && open.length === 0 && isOfAnySize;
    // The loop for records notices an integer key, which is slow to list, only if it is not a member's.
    const hasIndexes = this.members.all.some(({ key }) => isIndexLike(key));
    this.tier = members.size > 0 && isOfAnySize && !hasIndexes ? Tier.Trial : Tier.General;
  }

  /** Takes one object of the trial into account. */
  observe(object: JsonObject, keys: readonly string[]): void {
    const { members } = this;
    const isAlike =
      isPlainListing(keys) &&
      Object.getPrototypeOf(object) !== null &&
      (!this.hasFewNames || keys.length <= FEW_KEYS) &&
      (2 * this.requiredCount >= members.all.length ||
        (members.all.length <= FEW_OPTIONS && keys.every((key) => members.get(key))));
    if (isAlike) this.advance();
    else this.tier = Tier.General;
  }

  /** Counts one object toward the next tier. */
  advance(): void {
    if (--this.#countdown > 0) return;
    this.#countdown = PROBATION;
    this.tier = this.tier === Tier.Trial ? Tier.Probation : Tier.Record;
  }

  /** The member for a key that is not the one that came after `previous` last time. */
  memberAfter(previous: Edge, key: string): Edge | undefined {
    // Where optional members are absent, the order stands.
    let ahead = previous.next;
    for (let skipped = 0; ahead !== undefined && ahead.required === 0 && skipped < MOST_SKIPPED; skipped++) {
      ahead = ahead.next;
      if (ahead !== undefined && ahead.key === key) return ahead;
    }
    const member = this.members.get(key);
    if (member !== undefined) {
      // The same text, but as the engine's one copy of it, which is compared by its address.
      member.key = key;
      previous.next = member;
    }
    return member;
  }
}
