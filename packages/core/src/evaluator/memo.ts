import { type Meter, metered, Price } from '@schemarena/meter';
import { isSameText } from '../json/equal.js';
import { isPlainListing, ownKeys } from '../json/members.js';
import { NO_NATIVE_KEY, nativeKey } from '../json/native-key.js';
import type { JsonObject } from '../json/type.js';
import type { Evaluated } from './evaluated.js';
import type { Scope } from './scope.js';

/** A verdict. For a pass whose caller tracks what is evaluated, that. */
export type Outcome = boolean | Evaluated;

/** A result that took fewer steps is cheaper to work out again than to store. */
export const WORTH_REMEMBERING = 3 * Price.Remember;
/** In entries of about 100 bytes. */
const CAPACITY = 200_000;
const ENTRIES_PER_TABLE = 4;

/** One node's results in one scope. Of the values that have no native key, only the latest is kept. */
interface Results {
  readonly byKey: Map<unknown, Outcome>;
  latest: unknown;
}

/** Results within one call, which make a recursive union polynomial. */
export class Memo {
  #byScope = new Map<Scope, Map<object, Results>>();
  #keys = new Map<JsonObject, readonly string[]>();
  #size = 0;

  constructor(
    readonly seed: number,
    readonly meter: Meter,
  ) {}

  recall(node: object, scope: Scope, value: unknown): Outcome | undefined {
    this.meter.spend(Price.Recall);
    const results = this.#byScope.get(scope)?.get(node);
    if (results === undefined) return undefined;
    const key = nativeKey(value, this.seed);
    const { latest } = results;
    const isKnown =
      key !== NO_NATIVE_KEY ||
      (typeof value === 'string' && typeof latest === 'string'
        ? isSameText(value, latest, this.meter)
        : value === latest);
    return isKnown ? results.byKey.get(key) : undefined;
  }

  remember(node: object, scope: Scope, value: unknown, outcome: Outcome): void {
    this.#grow(typeof outcome === 'boolean' ? 1 : ENTRIES_PER_TABLE + (outcome.weight >> 1));
    let byNode = this.#byScope.get(scope);
    if (byNode === undefined) {
      byNode = new Map();
      this.#byScope.set(scope, byNode);
      this.#size += ENTRIES_PER_TABLE;
    }
    let results = byNode.get(node);
    if (results === undefined) {
      this.meter.spend(Price.Remember);
      results = { byKey: new Map(), latest: undefined };
      byNode.set(node, results);
      this.#size += ENTRIES_PER_TABLE;
    }
    const key = nativeKey(value, this.seed);
    if (key === NO_NATIVE_KEY) results.latest = value;
    results.byKey.set(key, outcome);
  }

  ownKeys(object: JsonObject): readonly string[] {
    this.meter.spend(Price.Element);
    let keys = this.#keys.get(object);
    if (keys === undefined) {
      keys = ownKeys(object, this.meter);
      this.#grow(1 + (keys.length >> 4));
      this.#keys.set(object, keys);
    } else if (!isPlainListing(keys)) {
      // Listing a hash table pays for reading it too, but only once.
      metered(keys, this.meter, Price.HashedKey);
    }
    return keys;
  }

  #grow(entries: number): void {
    this.meter.spend(Price.Remember);
    // Starting afresh loses little: the results that are asked for again are the recent ones.
    if (this.#size > CAPACITY) {
      this.#byScope = new Map();
      this.#keys = new Map();
      this.#size = 0;
    }
    this.#size += entries;
  }
}
