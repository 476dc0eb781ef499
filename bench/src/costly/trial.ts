import { LimitError, SchemaError } from 'schemarena';
import type { CostlyInput, Material } from './input.js';
import { type Call, METHODS } from './methods.js';

export type Outcome = 'right' | 'refused' | 'wrong' | 'threw' | 'timed out' | 'crashed';

/** Makes the calls of one input on schemarena, and measures them. */
export class Trial {
  /** The worst of the calls. */
  outcome: Outcome = 'right';
  /** The CPU time of the slowest call. Compiling is one. */
  milliseconds = 0;
  /** Holds the validator, so that what it keeps can be weighed. */
  call: Call | undefined;

  constructor(
    readonly input: CostlyInput,
    readonly material: Material,
  ) {}

  async run(): Promise<Outcome> {
    const { method = 'isValid', assertsFormats, verdict } = this.input;
    const { schema, options, instance, series = [instance] } = this.material;
    const formats = assertsFormats ? 'assert' : 'annotate';
    this.call = await this.#measure(() => METHODS[method](schema, { formats, ...options }));
    for (const argument of this.call === undefined ? [] : series) {
      const answer = await this.#measure(() => this.call?.(argument));
      if (answer !== undefined && answer !== verdict) this.outcome = 'wrong';
    }
    return this.outcome;
  }

  async #measure<Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> {
    const start = process.cpuUsage();
    try {
      return await work();
    } catch (error) {
      const isNamed = error instanceof LimitError || error instanceof SchemaError;
      if (!isNamed || !this.input.mayRefuse) this.outcome = 'threw';
      else if (this.outcome === 'right') this.outcome = 'refused';
      return undefined;
    } finally {
      const { user, system } = process.cpuUsage(start);
      this.milliseconds = Math.max(this.milliseconds, (user + system) / 1_000);
    }
  }
}
