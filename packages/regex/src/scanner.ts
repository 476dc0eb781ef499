import { type Meter, metered, PatternBytes, PatternPrice } from '@schemarena/meter';
import { type Alphabet, END, LATIN, NO_COLUMN } from './alphabet.js';
import type { Instruction, Probe, Program, Routine } from './program.js';
import type { Reserve } from './reserve.js';
import { isMarked, mark, type Positions, Simulation } from './simulation.js';
import { anchorHolds, characterAt, stride } from './text.js';

// A state is the offset of its row. The row has the alphabet's columns, and then one for each outcome of the
// routine's probes, which leads to a copy of the state that stands for that outcome.
const MAX_PROBES = 4;
const DEAD = 0;

// A cell is the next state. If that is DEAD, or there is a match before the character, it is
// `~(2 * state + matched)`, so that one comparison finds all that needs attention.
const UNKNOWN = 0;

/** Most patterns see a few short texts in their life, which cost less to simulate than to learn from. */
const CHARACTERS_BEFORE_LEARNING = 100;
const NO_LOOKAROUNDS: readonly Positions[] = [];
const NO_CELLS = new Int32Array();

/** What the scanners of one program share. */
export interface Workspace {
  readonly program: Program;
  readonly reserve: Reserve;
  /** Nothing, if there is no room for it. */
  alphabet(meter: Meter): Alphabet | undefined;
}

/**
 * Runs a routine over texts, remembering the simulation's steps as a DFA. Where the table has no room, the
 * simulation takes over for the rest of the text.
 */
export class Scanner {
  #cells = NO_CELLS;
  /** Set once there is a table. */
  #alphabet: Alphabet | undefined;
  #rowLength = 0;
  /** The threads of each row. The initial one, after DEAD, is never entered again, so `^` and `$` need no probe. */
  readonly #rows: Instruction[][] = [[]];
  #statesByKey: Map<string, number> | undefined;
  /** How many more bytes the table may take. */
  #room: number;
  #patience = CHARACTERS_BEFORE_LEARNING;
  readonly #probes: Probe[];
  readonly #probePrice: number;
  /** Whether it reads forwards and needs no probes. */
  readonly #isPlain: boolean;
  readonly #workspace: Workspace;
  readonly #routine: Routine;

  constructor(workspace: Workspace, routine: Routine, room: number) {
    this.#workspace = workspace;
    this.#routine = routine;
    this.#probes = [...routine.probes];
    this.#probePrice = PatternPrice.Detour * routine.probes.size;
    for (const probe of this.#probes)
      if (typeof probe === 'string') this.#probePrice += PatternPrice.WordBoundary;
    this.#isPlain = routine.probes.size === 0 && !routine.backward;
    this.#room = routine.hasCounter || routine.probes.size > MAX_PROBES ? 0 : room;
  }

  /** As `scan`, for a routine without lookarounds. Small enough to be inlined, which counts on short texts. */
  test(text: string, meter: Meter): boolean {
    const { length } = text;
    if (this.#alphabet !== undefined && this.#isPlain && length <= PatternPrice.Batch) {
      const cells = this.#cells;
      const { latin } = this.#alphabet;
      let cell = this.#rowLength;
      let position = 0;
      for (; position < length && cell > UNKNOWN; position++) {
        const code = text.charCodeAt(position);
        cell = code < LATIN ? cells[cell + latin[code]] : UNKNOWN;
      }
      if (cell > UNKNOWN) cell = cells[cell + END];
      if (cell < UNKNOWN) {
        meter.spend(PatternPrice.Scan + PatternPrice.Transition * position);
        return (~cell & 1) === 1;
      }
    }
    return this.scan(text, meter, NO_LOOKAROUNDS);
  }

  /** Tells whether the routine matches or, given `matches`, marks every position where a match ends. */
  scan(text: string, meter: Meter, lookarounds: readonly Positions[], matches?: Positions): boolean {
    const alphabet = this.#alphabet ?? this.#begin(text, meter);
    const { backward, start } = this.#routine;
    const { length } = text;
    let position = backward ? length : 0;
    let state = this.#rowLength;
    let unpaid: number = PatternPrice.Scan;
    while (alphabet !== undefined) {
      let cell = UNKNOWN;
      if (this.#isPlain) {
        // The common case, in a loop that leaves all else to the code below: known cells that settle nothing.
        const cells = this.#cells;
        const { latin } = alphabet;
        const from = position;
        for (const stop = Math.min(length, from + PatternPrice.Batch); position < stop; position++) {
          const code = text.charCodeAt(position);
          if (code >= LATIN) break;
          const next = cells[state + latin[code]];
          if (next <= UNKNOWN) {
            cell = next;
            break;
          }
          state = next;
        }
        unpaid += PatternPrice.Transition * (position - from);
        if (position === length) cell = cells[state + END];
      }
      let code = 0;
      if (cell === UNKNOWN) {
        const index = backward ? position - 1 : position;
        code = index >= 0 && index < length ? text.charCodeAt(index) : LATIN;
        let column = code < LATIN ? alphabet.latin[code] : NO_COLUMN;
        if (column === NO_COLUMN) {
          code = characterAt(text, position, backward, this.#workspace.program.syntax.unicode);
          column = alphabet.columnOf(code, meter);
          if (column === NO_COLUMN) break;
          unpaid += alphabet.price;
        }
        if (this.#probes.length > 0) {
          const outcome = state + alphabet.width + this.#outcomeAt(text, position, lookarounds);
          const copy = this.#cells[outcome] || this.#learnOutcome(state, outcome, meter);
          if (copy === UNKNOWN) break;
          state = copy;
          unpaid += this.#probePrice;
        }
        cell =
          this.#cells[state + column] ||
          this.#learn(this.#simulate(state, text, lookarounds), state + column, code, position, meter);
        if (cell === UNKNOWN) break;
      }
      unpaid += PatternPrice.Transition;
      state = cell;
      if (cell < 0) {
        const matched = (~cell & 1) === 1;
        state = ~cell >> 1;
        if (matched && matches) mark(matches, position);
        if (state === DEAD || !matches) {
          meter.spend(unpaid);
          return matched;
        }
      }
      position += stride(code, backward);
      if (unpaid > PatternPrice.Batch) {
        meter.spend(unpaid);
        unpaid = 0;
      }
    }
    const simulation = alphabet
      ? this.#simulate(state, text, lookarounds)
      : new Simulation(this.#workspace.program, text, lookarounds, [start]);
    simulation.unpaid += unpaid;
    return simulation.run(this.#routine, position, meter, matches);
  }

  /** Starts the table, if it is time to and there is room. */
  #begin(text: string, meter: Meter): Alphabet | undefined {
    if (this.#patience > 0) this.#patience -= text.length + 1;
    const alphabet = this.#patience <= 0 && this.#room > 0 && this.#workspace.alphabet(meter);
    if (!alphabet) return undefined;
    const rowLength = alphabet.width + (1 << this.#probes.length);
    if (!this.#take(PatternBytes.Table + 2 * PatternBytes.Cell * rowLength, meter)) return undefined;
    // The meter may have run this pattern meanwhile.
    if (this.#alphabet === undefined) {
      this.#rowLength = rowLength;
      this.#addState([this.#routine.start]);
      this.#alphabet = alphabet;
    }
    return alphabet;
  }

  #threadsOf(state: number): Instruction[] {
    return this.#rows[state / this.#rowLength];
  }

  #simulate(state: number, text: string, lookarounds: readonly Positions[]): Simulation {
    return new Simulation(this.#workspace.program, text, lookarounds, this.#threadsOf(state).slice());
  }

  #outcomeAt(text: string, position: number, lookarounds: readonly Positions[]): number {
    let bits = 0;
    for (const probe of this.#probes) {
      const holds =
        typeof probe === 'string'
          ? anchorHolds(probe, text, position)
          : isMarked(lookarounds[probe.index], position);
      bits = 2 * bits + (holds ? 1 : 0);
    }
    return bits;
  }

  #learnOutcome(state: number, index: number, meter: Meter): number {
    return this.#takeRow(0, meter) ? this.#record(index, this.#addState(this.#threadsOf(state))) : UNKNOWN;
  }

  #learn(simulation: Simulation, index: number, code: number, position: number, meter: Meter): number {
    if (this.#room <= 0) return UNKNOWN;
    const matched = simulation.step(code, position, meter);
    meter.spend(PatternPrice.Cell + simulation.unpaid);
    const threads = metered(simulation.threads, meter, PatternPrice.Thread);
    const state = threads.length > 0 ? this.#stateOf(threads, meter) : DEAD;
    if (state === undefined) return UNKNOWN;
    return this.#record(index, matched || state === DEAD ? ~(2 * state + Number(matched)) : state);
  }

  #stateOf(threads: Instruction[], meter: Meter): number | undefined {
    const distinct = threads.sort((a, b) => a.id - b.id).filter((thread, i) => thread !== threads[i + 1]);
    // With the comma no key is a number, whose hash V8 does not seed.
    const key = `${distinct.map(({ id }) => id).join()},`;
    this.#statesByKey ??= new Map();
    if (!this.#statesByKey.has(key) && this.#takeRow(distinct.length, meter)) {
      this.#statesByKey.set(key, this.#addState(distinct.slice()));
    }
    return this.#statesByKey.get(key);
  }

  #takeRow(threadCount: number, meter: Meter): boolean {
    const row = PatternBytes.State + PatternBytes.Cell * this.#rowLength;
    return this.#take(row + PatternBytes.Thread * threadCount, meter);
  }

  /** The first refusal ends the learning, so that no text pays for it again. */
  #take(bytes: number, meter: Meter): boolean {
    const granted = bytes <= this.#room && this.#workspace.reserve(bytes);
    this.#room = granted ? this.#room - bytes : 0;
    if (granted) meter.spend(PatternPrice.Buffer + PatternPrice.Block * (bytes >> 5));
    return granted;
  }

  #addState(threads: Instruction[]): number {
    const state = (this.#rows.push(threads) - 1) * this.#rowLength;
    if (this.#cells.length <= state) {
      const cells = new Int32Array(2 * state);
      cells.set(this.#cells);
      this.#cells = cells;
    }
    return state;
  }

  #record(index: number, cell: number): number {
    this.#cells[index] = cell;
    return cell;
  }
}
