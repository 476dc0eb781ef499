import type { Meter } from '@schemarena/meter';
import type { Allowance } from './allowance.js';
import { exceeded, type Limits } from './limits.js';
import { Measure } from './measure.js';

// Every runtime has it, though the language's own library does not.
declare const performance: { now(): number };

/** Steps between two looks at the input's size. Ordinary inputs finish before the first. */
const STEPS_PER_REVIEW = 50_000;
/** Steps between two looks at the clock. They are few, since a user's keyword may be slow and charge nothing. */
const STEPS_PER_TICK = 250;
/** More steps than this for each value suggests that the same work is being done repeatedly. */
const ORDINARY_STEPS_PER_VALUE = 40;

/** The part of a call's steps that may go into work which it could do without. */
const SPARE_SHARE = 0.5;

/** What a budget is told beyond its limits. */
export interface BudgetTerms {
  /** Values that count toward the steps besides those of the input. */
  readonly credit?: number;
  /** How many times a step counts against those that the input earns. */
  readonly dearness?: number;
  /** Called when the work has outgrown the input, well before the limit. */
  readonly outgrown?: () => void;
}

/** The steps and the time of one call. The steps grow with the size of the input. */
export class Budget implements Meter {
  // Spending only counts down to the next checkpoint, where all that can stop the work is looked at.
  #untilCheckpoint = 0;
  #checkpoint = 0;

  #nextReview = 0;
  #input: unknown = undefined;
  #measure: Measure | undefined = undefined;
  #deadline = Infinity;
  #payer: Meter | undefined = undefined;
  #allowance: Allowance | undefined = undefined;
  /** The steps that the payer and the allowance have been told of. */
  #passedOn = 0;
  /** The steps that were spent `sparingly`. */
  #spared = 0;

  readonly #stepsPerReview: number;
  readonly #stepsPerCheckpoint: number;
  readonly #milliseconds: number | undefined;

  constructor(
    readonly limits: Limits,
    readonly terms: BudgetTerms = {},
  ) {
    this.#milliseconds = limits.milliseconds === Infinity ? undefined : limits.milliseconds;
    this.#stepsPerReview = Math.floor(Math.min(STEPS_PER_REVIEW, limits.steps));
    this.#stepsPerCheckpoint = Math.min(this.#stepsPerReview, this.#milliseconds ? STEPS_PER_TICK : Infinity);
  }

  get spent(): number {
    return this.#checkpoint - this.#untilCheckpoint;
  }

  /** Starts a call. If it is part of a larger one, `payer` is charged for its steps too. */
  open(input: unknown, payer?: Meter): void {
    this.#untilCheckpoint = this.#checkpoint = this.#stepsPerCheckpoint;
    this.#nextReview = this.#stepsPerReview;
    this.#passedOn = this.#spared = 0;
    this.#input = input;
    this.#measure = undefined;
    this.#payer = payer;
    if (this.#milliseconds !== undefined) this.#deadline = performance.now() + this.#milliseconds;
  }

  /** Ends a call, and forgets its input. */
  close(): void {
    this.#input = this.#measure = undefined;
    if (this.#payer !== undefined) this.#passOn();
  }

  spend(steps: number): void {
    this.#untilCheckpoint -= steps;
    if (this.#untilCheckpoint < 0) this.check();
  }

  /** Lets a further document count as input. */
  include(document: unknown): void {
    this.#measured().include(document);
  }

  /** Whether the input holds at least this many values. */
  inputHolds(values: number): boolean {
    return this.#measured().reaches(values);
  }

  /** Does work that draws on an allowance too, and gives `undefined` if that runs out. */
  within<Result>(allowance: Allowance, work: () => Result): Result | undefined {
    try {
      return allowance.left < 0 ? undefined : this.#drawingOn(allowance, work);
    } catch (error) {
      if (error !== allowance) throw error;
      return undefined;
    }
  }

  /** Does optional work, unless such work has had its share. The rest is kept for the answer itself. */
  sparingly<Result>(work: () => Result): Result | undefined {
    // What optional work does inside is counted with it.
    if (this.#allowance !== undefined) return work();
    if (!this.#affords(this.#spared / SPARE_SHARE)) return undefined;
    const before = this.spent;
    const result = work();
    this.#spared += this.spent - before;
    return result;
  }

  /** Does work that no allowance pays for. Building is such work, or answers would depend on earlier calls. */
  apart<Result>(work: () => Result): Result {
    return this.#allowance === undefined ? work() : this.#drawingOn(undefined, work);
  }

  /** Stops the work if it has reached a limit. */
  check(): void {
    this.#passOn();
    if (this.#milliseconds !== undefined && performance.now() > this.#deadline)
      throw exceeded('milliseconds', this.limits, 'The call takes too long');
    if (this.spent > this.#nextReview) this.#review();

    const allowance = this.#allowance;
    if (allowance !== undefined && allowance.left < 0) {
      allowance.left += allowance.extend?.(-allowance.left) ?? 0;
      // Not an `Error`, whose stack trace would cost more than most of the work that this ends.
      if (allowance.left < 0) throw allowance;
    }
    this.#planCheckpoint();
  }

  #review(): void {
    const { spent, limits } = this;
    const { outgrown } = this.terms;
    if (outgrown !== undefined && !this.inputHolds(spent / ORDINARY_STEPS_PER_VALUE)) outgrown();
    if (!this.#affords(spent))
      throw exceeded('steps', limits, 'The schema asks for too much work for an input of this size');
    this.#nextReview = spent + this.#stepsPerReview;
  }

  #affords(steps: number): boolean {
    const { limits } = this;
    const { credit = 0, dearness = 1 } = this.terms;
    const excess = steps - limits.steps;
    return excess <= 0 || this.inputHolds((excess * dearness) / limits.stepsPerValue - credit);
  }

  #drawingOn<Result>(allowance: Allowance | undefined, work: () => Result): Result {
    const outer = this.#allowance;
    this.#switchTo(allowance);
    try {
      return work();
    } finally {
      this.#switchTo(outer);
    }
  }

  #switchTo(allowance: Allowance | undefined): void {
    try {
      this.#passOn();
    } finally {
      this.#allowance = allowance;
      this.#planCheckpoint();
    }
  }

  #passOn(): void {
    const steps = this.spent - this.#passedOn;
    this.#passedOn += steps;
    if (this.#allowance !== undefined) this.#allowance.left -= steps;
    this.#payer?.spend(steps);
  }

  #planCheckpoint(): void {
    const { spent } = this;
    // A checkpoint that is planned again must not move away, or the clock might never be read.
    const longest = this.#untilCheckpoint < 0 ? this.#stepsPerCheckpoint : this.#untilCheckpoint;
    const steps = Math.min(longest, this.#nextReview - spent, this.#allowance?.left ?? longest);
    this.#untilCheckpoint = Math.max(steps, 0);
    this.#checkpoint = spent + this.#untilCheckpoint;
  }

  #measured(): Measure {
    if (this.#measure === undefined) {
      this.#measure = new Measure();
      this.#measure.include(this.#input);
    }
    return this.#measure;
  }
}
