import { exceeded, type Limits } from '../limits/limits.js';

/** Holds one call's answer to `limits.outputSize`. */
export class OutputSize {
  #characters = 0;

  constructor(
    readonly limits: Limits,
    /** What to say when the answer is too large. */
    readonly problem: string,
  ) {}

  add(characters: number): void {
    this.#characters += characters;
    if (this.#characters > this.limits.outputSize) throw exceeded('outputSize', this.limits, this.problem);
  }

  remove(characters: number): void {
    this.#characters -= characters;
  }
}
