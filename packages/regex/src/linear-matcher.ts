import type { Meter } from './meter.js';
import { PatternError } from './pattern-error.js';
import type { Program } from './program.js';
import { Scanner } from './scanner.js';
import type { Positions } from './simulation.js';

const MAX_TABLE_BYTES = 32 << 20;
const STEPS_PER_TABLE = 8;
const NO_LOOKAROUNDS: readonly Positions[] = [];

/**
 * Matches a pattern without backreferences in time linear in the text. Whether a lookaround holds depends
 * only on the position, so one pass for each finds all such positions beforehand.
 */
export class LinearMatcher {
  readonly #main: Scanner;
  readonly #lookarounds: Scanner[];

  constructor(program: Program) {
    // The scanners share one allowance, which keeps a pattern's memory in proportion to its size.
    const room = (4096 + 96 * program.instructions.length) / (program.conditions.length + 1);
    this.#main = new Scanner(program, program.main, Math.floor(room));
    this.#lookarounds = program.conditions.map(
      ({ routine }) => new Scanner(program, routine, Math.floor(room)),
    );
  }

  test(text: string, meter: Meter): boolean {
    const tables = this.#lookarounds.length > 0 ? this.#tabulate(text, meter) : NO_LOOKAROUNDS;
    return this.#main.scan(text, meter, tables);
  }

  #tabulate(text: string, meter: Meter): Positions[] {
    const bytes = (text.length >> 3) + 1;
    if (bytes * this.#lookarounds.length > MAX_TABLE_BYTES) {
      throw new PatternError('size', 'the pattern has too many lookarounds for a text this long');
    }
    const tables: Positions[] = [];
    for (const scanner of this.#lookarounds) {
      meter.spend(STEPS_PER_TABLE + (bytes >> 3));
      const table = new Uint8Array(bytes);
      scanner.scan(text, meter, tables, table);
      tables.push(table);
    }
    return tables;
  }
}
