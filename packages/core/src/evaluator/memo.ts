import { isSimple } from '../json/value-set.js';
import type { Evaluated } from './evaluated.js';
import type { Scope } from './scope.js';

/** A verdict. For a pass whose caller tracks what is evaluated, that. */
export type Outcome = boolean | Evaluated;

/** A result that took fewer steps is cheaper to work out again than to store. */
const WORTH_REMEMBERING = 24;
const CAPACITY = 200_000;

/** Results within one call, which make a recursive union polynomial. */
export class Memo {
  #byScope = new Map<Scope, Map<object, Map<unknown, Outcome>>>();
  #size = 0;

  recall(node: object, scope: Scope, value: unknown): Outcome | undefined {
    return this.#byScope.get(scope)?.get(node)?.get(value);
  }

  remember(node: object, scope: Scope, value: unknown, outcome: Outcome, steps: number): void {
    if (steps < WORTH_REMEMBERING) return;
    // Starting afresh loses little: the results that are asked for again are the recent ones.
    if (this.#size > CAPACITY) {
      this.#byScope = new Map();
      this.#size = 0;
    }
    const results = this.#tableIn(this.#tableIn(this.#byScope, scope), node);
    // Very long strings collide in a Map, so only the latest is kept.
    if (typeof value === 'string' && !isSimple(value)) results.clear();
    results.set(value, outcome);
    this.#size += typeof outcome === 'boolean' ? 1 : 2 + (outcome.weight >> 1);
  }

  #tableIn<Outer, Inner, Value>(tables: Map<Outer, Map<Inner, Value>>, key: Outer): Map<Inner, Value> {
    let table = tables.get(key);
    if (table === undefined) {
      table = new Map();
      tables.set(key, table);
      this.#size += 4;
    }
    return table;
  }
}
