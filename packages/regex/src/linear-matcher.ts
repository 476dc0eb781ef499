import { type Meter, PatternBytes, PatternPrice } from '@schemarena/meter';
import { Alphabet } from './alphabet.js';
import { PatternError } from './pattern-error.js';
import type { Program } from './program.js';
import type { Reserve } from './reserve.js';
import { Scanner, type Workspace } from './scanner.js';
import type { Positions } from './simulation.js';

const MAX_TABLE_BYTES = 32 << 20;
/** The bytes that the automata of one program may take: some for any, more for each instruction, and a ceiling. */
const MIN_ROOM = 64 << 10;
const ROOM_PER_INSTRUCTION = 512;
const MAX_ROOM = 3 << 20;
/** V8 makes smaller typed arrays quickly, on its own heap. */
const MAX_CHEAP_BYTES = 64;

/**
 * Matches a pattern without backreferences in time linear in the text. Whether a lookaround holds depends
 * only on the position, so one pass for each finds all such positions beforehand.
 */
export class LinearMatcher implements Workspace {
  readonly horizon: number;
  #alphabet: Alphabet | undefined;
  readonly #main: Scanner;
  readonly #lookarounds: Scanner[];

  constructor(
    readonly program: Program,
    readonly reserve: Reserve,
  ) {
    const { instructions, conditions } = program;
    const total = Math.min(MAX_ROOM, MIN_ROOM + ROOM_PER_INSTRUCTION * instructions.length);
    const room = Math.floor(total / (conditions.length + 1));
    this.horizon = program.horizon;
    this.#main = new Scanner(this, program.main, room);
    this.#lookarounds = conditions.map(({ routine }) => new Scanner(this, routine, room));
  }

  alphabet(meter: Meter): Alphabet | undefined {
    if (!this.#alphabet && this.reserve(PatternBytes.Alphabet)) {
      this.#alphabet = new Alphabet(this.program.syntax, meter);
    }
    return this.#alphabet;
  }

  test(text: string, meter: Meter): boolean {
    return this.#lookarounds.length > 0
      ? this.#main.scan(text, meter, this.#tabulate(text, meter))
      : this.#main.test(text, meter);
  }

  #tabulate(text: string, meter: Meter): Positions[] {
    const bytes = (text.length >> 3) + 1;
    if (bytes * this.#lookarounds.length > MAX_TABLE_BYTES) {
      throw new PatternError('size', 'the pattern has too many lookarounds for a text this long');
    }
    const buffer = bytes > MAX_CHEAP_BYTES ? PatternPrice.Buffer + PatternPrice.Block * (bytes >> 5) : 0;
    const price = PatternPrice.Pass * this.program.pace + buffer;
    const tables: Positions[] = [];
    for (const scanner of this.#lookarounds) {
      meter.spend(price);
      const table = new Uint8Array(bytes);
      scanner.scan(text, meter, tables, table);
      tables.push(table);
    }
    return tables;
  }
}
