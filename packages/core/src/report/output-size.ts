import { type Account, Room } from '@schemarena/meter';
import { exceeded, type Limits } from '../limits/limits.js';

/** Holds one call's answer to `limits.outputSize`. */
export class OutputSize {
  #characters = 0;

  constructor(
    readonly limits: Limits,
    /** What to say when the answer is too large. */
    readonly problem: string,
    /** The answer shares the heap with this validator, so beside a very heavy one it counts for more. */
    readonly neighbour?: Account,
  ) {}

  add(characters: number): void {
    this.#characters += characters;
    const crowding = Math.max(1, (this.neighbour?.weight ?? 0) / Room.BesideOutput);
    if (this.#characters * crowding > this.limits.outputSize)
      throw exceeded('outputSize', this.limits, this.problem);
  }

  remove(characters: number): void {
    this.#characters -= characters;
  }
}
