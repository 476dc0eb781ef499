import { exceeded, type Limits } from './limits.js';
import { Measure } from './measure.js';

/** Counts work against the step limit. */
export interface Meter {
  /** Charges work, at about 10 ns a step. Throws a `LimitError` when the budget is gone. */
  spend(steps: number): void;
}

/** Steps between two looks at the input's size. Ordinary inputs finish before the first. */
const SLICE = 50_000;
/** More steps than this for each value suggests that the same work is being done repeatedly. */
const ORDINARY_STEPS_PER_VALUE = 40;

/** An allowance of steps in proportion to the size of the input. */
export class Budget implements Meter {
  #remaining = 0;
  #granted = 0;
  #input: unknown;
  #measure: Measure | undefined;
  readonly #firstSlice: number;

  constructor(
    readonly limits: Limits,
    input?: unknown,
  ) {
    this.#firstSlice = Math.floor(Math.min(SLICE, limits.steps));
    this.restart(input);
  }

  get spent(): number {
    return this.#granted - this.#remaining;
  }

  spend(steps: number): void {
    this.#remaining -= steps;
    if (this.#remaining < 0) this.#review();
  }

  /** Lets a further document count toward the allowance. */
  include(document: unknown): void {
    this.#measured().include(document);
  }

  restart(input: unknown): void {
    this.#remaining = this.#granted = this.#firstSlice;
    this.#input = input;
    this.#measure = undefined;
  }

  /** Called when the work has outgrown the input, well before the limit. */
  protected outgrown(): void {}

  #review(): void {
    const { spent, limits } = this;
    const measure = this.#measured();
    if (!measure.reaches(spent / ORDINARY_STEPS_PER_VALUE)) this.outgrown();
    if (spent > limits.steps && !measure.reaches((spent - limits.steps) / limits.stepsPerValue)) {
      throw exceeded('steps', limits, 'The schema asks for too much work for an input of this size');
    }
    this.#granted = spent + this.#firstSlice;
    this.#remaining = this.#firstSlice;
  }

  #measured(): Measure {
    if (this.#measure === undefined) {
      this.#measure = new Measure();
      this.#measure.include(this.#input);
    }
    return this.#measure;
  }
}

/** A pointer shares its text with its parent's until it is read, so many under one long key could fill the heap. */
export function pointerSteps({ length }: string): number {
  return length < 512 ? 0 : length >> 1;
}

/** The cost of listing an object's keys. Engines keep large objects as hash tables, and sort their keys. */
export function keyListingSteps(count: number): number {
  return count < 128 ? count : count * 40;
}
