import { Bytes, type Cache, Leeway, type Meter, metered, Price } from '@schemarena/meter';
import { hasKey, memberOf, peek } from '../json/members.js';
import { isContainer, type JsonObject, Type } from '../json/type.js';
import { ValueMap } from '../json/value-index.js';
import type { Budget } from '../limits/budget.js';
import type { Subschema } from '../plugin/subschema.js';
import type { Outline } from './outline.js';
import type { Outliner } from './outliner.js';
import { ownTags, scalarsOf, tagsOf } from './tags.js';

const BRANCHES_SAMPLED = 4;
const NAMES_SAMPLED = 24;

interface Branch {
  readonly index: number;
  readonly outline: Outline;
}

/** Sorts branches by the value that they allow for one member, their tag. */
class TagTable {
  readonly byTag = new ValueMap<number[]>();
  /** The branches that allow any tag. */
  readonly untagged: number[] = [];
  /** The branches that allow the tag to be absent. */
  readonly optional: number[] = [];
  /** The most branches that any tag leaves. */
  longest = 0;
  bytes: number = Bytes.Table;

  constructor(
    readonly name: string,
    branches: readonly Branch[],
    outliner: Outliner,
    budget: Budget,
  ) {
    for (const { index, outline } of metered(branches, budget)) {
      if (!outline.members?.requires(name, budget)) this.optional.push(index);
      const tags = tagsOf(outline, name, outliner, budget);
      const lists = tags
        ? scalarsOf(tags, budget).map((tag) => this.#listFor(tag, budget))
        : [this.untagged].concat(metered(this.byTag.values, budget));
      for (const list of metered(lists, budget, Price.Entry)) {
        if (list.at(-1) !== index) this.longest = Math.max(this.longest, list.push(index));
      }
      this.bytes += 2 * Bytes.Slot * (1 + lists.length);
    }
  }

  #listFor(tag: unknown, meter: Meter): number[] {
    const copy = (): number[] => {
      this.bytes += Bytes.Table + Bytes.Slot * this.untagged.length;
      meter.spend(Price.Entry);
      return metered(this.untagged, meter, Price.Entry).slice();
    };
    return this.byTag.ensure(tag, copy, meter);
  }
}

/** Narrows a list of branches to those that an object could pass. */
export class Dispatch {
  readonly #all: readonly number[];
  readonly #table: TagTable | undefined;

  constructor(all: readonly number[], table?: TagTable) {
    this.#all = all;
    this.#table = table;
  }

  /** Their indexes. Sound because each branch left out either requires the absent tag or rejects the present one. */
  candidatesFor(object: JsonObject, meter: Meter, isWary = true): readonly number[] {
    const table = this.#table;
    if (table === undefined) return this.#all;
    meter.spend(Price.Probe);
    const tag = peek(object, table.name, isWary);
    if (tag === undefined) return table.optional;
    // A tag that is no member, being inherited, matters only to the branches that do without one.
    if (isContainer(tag) || (table.optional.length > 0 && !hasKey(object, table.name))) return this.#all;
    return table.byTag.get(tag, meter) ?? table.untagged;
  }

  /** The index of the branch that an object names by its tag, if no other allows that tag. */
  branchNamedBy(object: JsonObject, meter: Meter): number | undefined {
    const table = this.#table;
    const tag = table && memberOf(object, table.name);
    const indexes = isContainer(tag) ? undefined : table?.byTag.get(tag, meter);
    return indexes?.length === 1 ? indexes[0] : undefined;
  }
}

/** Builds one dispatch for each list of branches, and keeps it on the account. */
export class Dispatcher implements Cache {
  #known = new Map<readonly Subschema[], Dispatch>();

  constructor(readonly outliner: Outliner) {}

  drop(): void {
    this.#known = new Map();
  }

  /** Without room there is none, and every branch has to be tried. */
  over(branches: readonly Subschema[], budget: Budget): Dispatch | undefined {
    const known = this.#known.get(branches);
    if (known !== undefined || !this.outliner.account.hasRoom()) return known;
    return budget.apart(() => this.#build(branches, budget));
  }

  #build(subschemas: readonly Subschema[], budget: Budget): Dispatch {
    const { outliner } = this;
    const branches = metered(subschemas, budget, Price.Comparison)
      .map<Branch>((subschema, index) => ({ index, outline: outliner.of(subschema, budget) }))
      .filter(({ outline }) => outline.allowed & Type.Object);

    // A table only saves time, so the search ends when it gets costly. That bounds the table's size too.
    let best: TagTable | undefined;
    budget.within({ left: Leeway.Dispatch + Leeway.DispatchedBranch * branches.length }, () => {
      for (const name of branches.length > 1 ? likelyTags(branches, outliner, budget) : []) {
        const table = new TagTable(name, branches, outliner, budget);
        if (table.longest < (best?.longest ?? branches.length)) best = table;
        if (table.longest <= 1) break;
      }
    });

    const all = branches.map(({ index }) => index);
    outliner.account.book(Bytes.Table + 2 * Bytes.Slot * subschemas.length, this);
    const dispatch = new Dispatch(all, best && outliner.account.reserve(best.bytes, this) ? best : undefined);
    this.#known.set(subschemas, dispatch);
    return dispatch;
  }
}

/** The members that the first few branches hold to constants. */
function likelyTags(branches: readonly Branch[], outliner: Outliner, budget: Budget): Set<string> {
  const tags = new Set<string>();
  for (const { outline } of branches.slice(0, BRANCHES_SAMPLED)) {
    const inner = outline.unions[0]?.branches[0];
    const sample = outline.members || inner === undefined ? outline : outliner.of(inner, budget);
    const { members } = sample;
    if (members === undefined) continue;
    for (const names of metered([members.names(NAMES_SAMPLED, budget), ...members.required], budget)) {
      for (const name of metered(names, budget))
        if (tags.size < NAMES_SAMPLED && ownTags(sample, name, outliner, budget)) tags.add(name);
    }
  }
  return tags;
}
