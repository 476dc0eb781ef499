import { LimitError, type Limits, type Meter } from '@schemarena/core';

// Whatever shows or serialises a form recurses into it, so the depth stays far below what a stack holds.
const DEFAULTS = { steps: 20_000_000, outputSize: 50_000_000, depth: 200 };
const CHARACTERS_PER_VALUE = 8;

/** Bounds a form. It is a tree, so it can be exponentially larger than a schema that uses definitions twice. */
export class Allowance implements Meter {
  readonly #limits: Partial<Limits>;
  #steps = 0;
  #size = 0;

  constructor(limits: Partial<Limits> = {}) {
    this.#limits = limits;
  }

  spend(steps: number): void {
    this.#steps += steps;
    this.#check('steps', this.#steps, 'The form takes too much work to describe');
  }

  descendTo(depth: number): void {
    this.#check('depth', depth, 'The form is nested too deeply');
  }

  /** Counts a part of the form as it would be serialised, so a value that fields share counts for each. */
  output(part: unknown): void {
    const pending = [part];
    while (pending.length > 0) {
      const value = pending.pop();
      if (typeof value === 'string') this.#size += value.length;
      else if (typeof value === 'object' && value !== null) {
        for (const [key, member] of Object.entries(value)) {
          this.spend(10);
          this.#size += CHARACTERS_PER_VALUE + key.length;
          pending.push(member);
        }
      }
      this.#check('outputSize', this.#size, 'The form is too large');
    }
  }

  #check(name: keyof typeof DEFAULTS, amount: number, problem: string): void {
    const limit = this.#limits[name] ?? DEFAULTS[name];
    if (amount > limit)
      throw new LimitError(name, `${problem}; raise limits.${name} (now ${limit}) if you trust the input`);
  }
}
