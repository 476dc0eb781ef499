import type { Fused } from '../optimiser/fused.js';
import type { Shape } from '../optimiser/shape.js';

/** A child at which the fast path gave up on an object or an array. The children before it had passed. */
export interface Setback {
  /** What the container failed: a shape, or for an array its fused node. */
  readonly owner: Shape | Fused;
  readonly container: unknown;
  /** The index of the item, or of the key among the object's own. */
  readonly position: number;
  /** How many required names had not been seen by then. */
  readonly missing: number;
  readonly earlier: Setback | undefined;
}

/** The way to a fault is the last thing that a verdict adds, and is seldom longer than this. */
const LONGEST = 24;

/** The latest setbacks of a call, so that explaining a verdict need not work it out again at every level. */
export class Trail {
  #latest: Setback | undefined = undefined;
  #length = 0;

  add(owner: Shape | Fused, container: unknown, position: number, missing: number): void {
    if (this.#length++ === LONGEST) {
      this.#latest = undefined;
      this.#length = 1;
    }
    this.#latest = { owner, container, position, missing, earlier: this.#latest };
  }

  find(owner: Shape | Fused | undefined, container: unknown): Setback | undefined {
    let setback = this.#latest;
    while (setback !== undefined && (setback.owner !== owner || setback.container !== container))
      setback = setback.earlier;
    return setback;
  }
}
