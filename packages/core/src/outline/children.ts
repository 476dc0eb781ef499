import { type Meter, metered, Price } from '@schemarena/meter';
import type { Key } from '../json/pointer.js';
import type { Facts, Pattern } from '../plugin/facts.js';
import type { Subschema } from '../plugin/subschema.js';

/** One empty list for the many places that need one. Nothing is added to it. */
export const NONE: never[] = [];

/** Appends to a list that may be `NONE`. */
export function plus<Item>(list: Item[], item: NoInfer<Item>): Item[] {
  if (list.length === 0) return [item];
  list.push(item);
  return list;
}

/** What one subschema says about members. Its parts belong together: `others` is for what the rest leaves. */
export class MemberRules {
  byName: ReadonlyMap<string, Subschema>[] = NONE;
  byPattern: readonly (readonly [Pattern, Subschema])[] = NONE;
  others: Subschema | undefined = undefined;

  /** Adds the names and patterns that a keyword declares. */
  declare({ byName, byPattern }: Facts, meter: Meter): void {
    if (byName) this.byName = plus(this.byName, byName);
    if (byPattern)
      this.byPattern = this.byPattern === NONE ? byPattern : metered(this.byPattern.concat(byPattern), meter);
  }

  hasName(name: string, meter: Meter): boolean {
    for (const names of metered(this.byName, meter)) if (names.has(name)) return true;
    return false;
  }

  matches(name: string, meter: Meter): boolean {
    for (const [pattern] of metered(this.byPattern, meter)) if (pattern.test(name, meter)) return true;
    return false;
  }
}

/** The rules for the members or the items of a value. */
export interface Children {
  /** All the subschemas that a child must pass. */
  subschemasFor(key: Key, meter: Meter): Subschema[];
}

/** What several subschemas say about an object's members. It shares their maps and lists, and copies none. */
export class Members implements Children {
  rules: MemberRules[] = NONE;
  required: (readonly string[])[] = NONE;
  min = 0;
  max = Infinity;

  requires(name: string, meter: Meter): boolean {
    for (const names of metered(this.required, meter))
      if (metered(names, meter, Price.Glance).includes(name)) return true;
    return false;
  }

  /** Whether the name has a subschema of its own, or is required. */
  lists(name: string, meter: Meter): boolean {
    return (
      metered(this.rules, meter).some((rules) => rules.hasName(name, meter)) || this.requires(name, meter)
    );
  }

  /** The first of the names that it lists, each once. */
  names(most: number, meter: Meter): string[] {
    const names = new Set<string>();
    const declared = metered(this.rules, meter).flatMap(({ byName }) => byName.map((map) => map.keys()));
    for (const list of metered([...declared, ...this.required], meter)) {
      for (const name of list) {
        if (names.size === most) break;
        meter.spend(Price.Member);
        names.add(name);
      }
    }
    return [...names];
  }

  subschemasFor(name: string, meter: Meter): Subschema[] {
    const subschemas: Subschema[] = [];
    for (const { byName, byPattern, others } of metered(this.rules, meter, Price.Member)) {
      const before = subschemas.length;
      for (const names of metered(byName, meter)) {
        const subschema = names.get(name);
        if (subschema !== undefined) subschemas.push(subschema);
      }
      for (const [pattern, subschema] of metered(byPattern, meter))
        if (pattern.test(name, meter)) subschemas.push(subschema);
      if (subschemas.length === before && others !== undefined) subschemas.push(others);
    }
    return subschemas;
  }
}

/** What several subschemas say about an array's items. */
export class Items implements Children {
  readonly #rules: Facts[] = [];
  /** From this index on, all items have the same subschemas. */
  tupleLength = 0;
  hasLaterItems = false;

  add(facts: Facts): void {
    const { byIndex, fromIndex } = facts;
    this.#rules.push(facts);
    this.tupleLength = Math.max(this.tupleLength, byIndex?.length ?? 0, fromIndex?.[0] ?? 0);
    this.hasLaterItems ||= fromIndex !== undefined;
  }

  subschemasFor(index: number, meter: Meter): Subschema[] {
    const subschemas: Subschema[] = [];
    for (const { byIndex, fromIndex } of metered(this.#rules, meter, Price.Member)) {
      if (byIndex !== undefined && index < byIndex.length) subschemas.push(byIndex[index]);
      if (fromIndex !== undefined && index >= fromIndex[0]) subschemas.push(fromIndex[1]);
    }
    return subschemas;
  }
}
