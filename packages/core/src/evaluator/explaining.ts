import { Leeway } from '@schemarena/meter';
import type { Allowance } from '../limits/allowance.js';
import type { Budget } from '../limits/budget.js';

/** The allowance for explaining. Each error has its own steps, and all share more that grow with the instance. */
export class Explaining implements Allowance {
  left: number = Leeway.Error;
  #lent = 0;

  constructor(readonly budget: Budget) {}

  renew(more: number): void {
    this.left = Leeway.Error + more;
  }

  extend(needed: number): number {
    const steps = needed + Leeway.Loan;
    if (!this.budget.inputHolds((this.#lent + steps) / Leeway.Value)) return 0;
    this.#lent += steps;
    return steps;
  }
}
