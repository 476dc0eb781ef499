import type { Arena } from './compiler/arena.js';
import { type KeywordError, LimitError } from './errors.js';
import { Run, type Strategy } from './evaluator/run.js';
import { explainAbort } from './limits/explain-abort.js';
import type { Limits } from './limits/limits.js';
import { Optimiser } from './optimiser/optimiser.js';
import type { ValidateOptions } from './options.js';

import { ErrorCollector } from './report/error-collector.js';
import { type SchemaResult, Tracer } from './report/tracer.js';

/** A verdict with its reasons. */
export interface ValidationResult {
  valid: boolean;
  errors: KeywordError[];
  /** Whether there may be more errors than those listed. */
  truncated: boolean;
}

const DEFAULT_MAX_ERRORS = 100;

/** A compiled schema, and the three things that can be asked of it. */
export class Program {
  readonly #optimiser: Optimiser;
  /**
   * A run for the next call, which saves small instances an allocation. It is taken away during a call, so a
   * call from inside that one, or after one that threw, starts from a new run.
   */
  #idle: Run | undefined;

  constructor(
    readonly arena: Arena,
    readonly limits: Limits,
    readonly strategy: Strategy = {},
  ) {
    this.#optimiser = new Optimiser(arena);
  }

  isValid(instance: unknown): boolean {
    const run = this.#start(instance);
    try {
      const valid = run.verdict(this.arena.root, instance, 0);
      this.#finish(run);
      return valid;
    } catch (error) {
      throw this.#explain(error, instance);
    }
  }

  validate(instance: unknown, options: ValidateOptions): ValidationResult {
    return this.isValid(instance)
      ? { valid: true, errors: [], truncated: false }
      : this.#collect(instance, options);
  }

  /** Formats the tree of results: all of them, or only those that agree with the verdict and have something to say. */
  trace<Output>(
    instance: unknown,
    verdict: boolean | undefined,
    format: (root: SchemaResult) => Output,
  ): Output {
    const run = this.#start(instance);
    try {
      const tracer = new Tracer(verdict);
      run.begin(this.arena.root, instance, 0, tracer).walk();
      this.#finish(run);
      return format(tracer.root as SchemaResult);
    } catch (error) {
      throw this.#explain(error, instance);
    }
  }

  #collect(
    instance: unknown,
    { maxErrors = DEFAULT_MAX_ERRORS, messages }: ValidateOptions,
  ): ValidationResult {
    // One more than is wanted, to learn whether there are more.
    const collector = new ErrorCollector(maxErrors + 1, messages);
    const { errors } = collector;
    const run = this.#start(instance);
    let cutShort: LimitError | undefined;
    try {
      collector.collect(run.begin(this.arena.root, instance, 0, collector));
      this.#finish(run);
    } catch (error) {
      // The verdict stands even if its reasons are out of reach.
      const cause = this.#explain(error, instance);
      if (!(cause instanceof LimitError)) throw cause;
      cutShort = cause;
    }
    if (errors.length === 0) errors.push(this.#unexplained(cutShort));
    const truncated = errors.length > maxErrors || cutShort !== undefined;
    if (errors.length > maxErrors) errors.pop();
    return { valid: false, errors, truncated };
  }

  #unexplained(cause: LimitError | undefined): KeywordError {
    return {
      instanceLocation: '',
      keywordLocation: '',
      absoluteKeywordLocation: this.arena.root.uri,
      keyword: '',
      params: { limit: cause?.limit },
      message: `does not match the schema${cause ? `, and saying why would exceed limits.${cause.limit}` : ''}`,
    };
  }

  #start(instance: unknown): Run {
    const run = this.#idle ?? new Run(this.#optimiser, this.limits, this.strategy);
    this.#idle = undefined;
    run.restart(instance);
    return run;
  }

  #finish(run: Run): void {
    if (run.release()) this.#idle = run;
  }

  #explain(error: unknown, instance: unknown): unknown {
    return explainAbort(error, this.limits, 'instance', instance);
  }
}
