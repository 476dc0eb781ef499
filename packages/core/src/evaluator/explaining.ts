import { Leeway } from '@schemarena/meter';
import type { Allowance } from '../limits/allowance.js';
import { SchemaError } from '../wording/errors.js';
import type { Run } from './run.js';

/** The allowance for explaining. Each error has its own steps, and all share more that grow with the instance. */
export class Explaining implements Allowance {
  left: number = Leeway.Error;
  #lent = 0;

  constructor(readonly run: Run) {}

  /** Starts on the next error, with `more` steps than usual. */
  renew(more = 0): void {
    this.left = Leeway.Error + more;
  }

  extend(needed: number): number {
    const steps = needed + Leeway.Loan;
    if (!this.run.budget.inputHolds((this.#lent + steps) / Leeway.Value)) return 0;
    this.#lent += steps;
    return steps;
  }

  /** Does work that may be cut off anywhere, and leaves the run so that evaluation can go on. */
  attempt<Result>(work: () => Result): Result | undefined {
    if (this.left < 0) return undefined;
    const { run } = this;
    const { scope, stretchEnd } = run;
    let result: Result | undefined;
    try {
      result = run.budget.within(this, work);
      if (this.left >= 0) return result;
    } catch (error) {
      // It may try a subschema that the verdict did not need, and a fault there must not cost the verdict.
      if (!(error instanceof SchemaError)) throw error;
    }
    run.scope = scope;
    run.stretchEnd = stretchEnd;
    run.interrupted = undefined;
    run.loops.forget();
    return result;
  }
}
