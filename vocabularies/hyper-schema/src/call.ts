import { LimitError, type Meter } from '@schemarena/core';
import { exceeded, type LinkLimits } from './limits.js';

// Every runtime has it, though the language's own library does not.
declare const performance: { now(): number };

const STEPS_PER_TICK = 1_000;

/** Holds one piece of work to the limits: the search for links, a pass over them, or a `complete`. */
export class Call implements Meter {
  spent = 0;
  readonly #budget: Meter;
  #spare: number;
  #nextTick: number;
  #deadline: number;

  constructor(
    readonly limits: Required<LinkLimits>,
    budget: Meter,
    /** Steps that only `preparing` may take. */
    spare = 0,
  ) {
    this.#budget = budget;
    this.#spare = spare;
    this.#nextTick = limits.milliseconds === Infinity ? Infinity : STEPS_PER_TICK;
    this.#deadline = performance.now() + limits.milliseconds;
  }

  /** For reading descriptions and compiling their schemas, which only a large schema makes much work of. */
  readonly preparing: Meter = {
    spend: (steps) => {
      const spared = Math.min(steps, this.#spare);
      this.#spare -= spared;
      this.spent += spared;
      this.spend(steps - spared);
    },
  };

  spend(steps: number): void {
    this.spent += steps;
    try {
      this.#budget.spend(steps);
    } catch (error) {
      // The core's remedy would send people to the options of `compile`.
      throw error instanceof LimitError ? exceeded('steps', this.limits) : error;
    }
    if (this.spent < this.#nextTick) return;
    if (performance.now() > this.#deadline) throw exceeded('milliseconds', this.limits);
    this.#nextTick = this.spent + STEPS_PER_TICK;
  }

  checkLength(length: number): void {
    if (length > this.limits.uriLength) throw exceeded('uriLength', this.limits);
  }

  /** Hands out results, with the clock stopped while the consumer has one. */
  *pausingAt<Result>(results: Iterable<Result>): Generator<Result, undefined> {
    for (const result of results) {
      const left = this.#deadline - performance.now();
      yield result;
      this.#deadline = performance.now() + left;
    }
  }
}
