import { NO_CHARACTER } from './character-set.js';
import { BATCH, type Meter } from './meter.js';
import type { Instruction, Probe, Program, Routine } from './program.js';
import { isMarked, mark, type Positions, Simulation } from './simulation.js';
import { anchorHolds } from './text.js';

// A state's row has a column for each ASCII character, for the end of the text, and for each outcome of the
// routine's probes. The last kind leads to a copy of the state that stands for that outcome.
const END = 128;
const OUTCOMES = END + 1;
const MAX_PROBES = 4;
const ROW = OUTCOMES + (1 << MAX_PROBES);

// A cell is `state << 1`, plus MATCHED if there is a match before the character.
const UNKNOWN = 0;
const MATCHED = 1;
const DEAD = 1;
const INITIAL = 2;

const MAX_ROOM = 4096 * ROW;
/** Below this there is no room for a table with its first rows. */
const MIN_ROOM = 4 * ROW;
/** Most patterns see a few short texts in their life, which cost less to simulate than to learn from. */
const CHARACTERS_BEFORE_LEARNING = 100;
const STEPS_PER_CELL = 60;
const STEPS_PER_SIMULATION = 8;
const NO_CELLS = new Uint16Array();

/**
 * Runs a routine over texts, remembering the simulation's steps as a DFA. At a character beyond ASCII, or
 * when the table is full, the simulation takes over for the rest of the text.
 */
export class Scanner {
  #cells = NO_CELLS;
  /** The threads of each state. INITIAL is never entered again, so `^` and `$` need no probe. */
  readonly #states: Instruction[][];
  #statesByKey: Map<string, number> | undefined;
  /** How many more cells and threads may be kept. */
  #room: number;
  #patience = CHARACTERS_BEFORE_LEARNING;
  readonly #probes: Probe[];
  readonly #program: Program;
  readonly #routine: Routine;

  constructor(program: Program, routine: Routine, room: number) {
    this.#program = program;
    this.#routine = routine;
    this.#probes = [...routine.probes];
    this.#states = [[], [], [routine.start]];
    this.#room = routine.hasCounter || this.#probes.length > MAX_PROBES ? 0 : Math.min(room, MAX_ROOM);
  }

  /** Tells whether the routine matches or, given `matches`, marks every position where a match ends. */
  scan(text: string, meter: Meter, lookarounds: readonly Positions[], matches?: Positions): boolean {
    const { backward } = this.#routine;
    const { length } = text;
    const probeCount = this.#probes.length;
    if (this.#patience > 0) this.#patience -= length + 1;
    let position = backward ? length : 0;
    let state = INITIAL;
    let unpaid = 0;
    for (; this.#patience <= 0; position += backward ? -1 : 1) {
      if (probeCount === 0 && !backward) {
        // The common case, in a loop that leaves all else to the code below: known cells that settle nothing.
        const cells = this.#cells;
        const stop = Math.min(length, position + BATCH);
        unpaid -= position;
        for (; position < stop; position++) {
          const code = text.charCodeAt(position);
          const index = state * ROW + code;
          if (code >= END || index >= cells.length) break;
          const cell = cells[index];
          if (cell & MATCHED || cell >> 1 <= DEAD) break;
          state = cell >> 1;
        }
        unpaid += position;
      }
      let column = END;
      if (position !== (backward ? 0 : length)) {
        column = text.charCodeAt(backward ? position - 1 : position);
        if (column >= END) break;
      }
      if (probeCount > 0) {
        const outcome = this.#outcomeAt(text, position, lookarounds);
        const copy = this.#cell(state, outcome) || this.#learnOutcome(state, outcome, meter);
        if (copy === UNKNOWN) break;
        state = copy >> 1;
      }
      const cell =
        this.#cell(state, column) || this.#learn(state, column, text, position, lookarounds, meter);
      if (cell === UNKNOWN) break;
      state = cell >> 1;
      unpaid += 1 + probeCount;
      const matched = (cell & MATCHED) !== 0;
      if (matched && matches) mark(matches, position);
      if (state === DEAD || (matched && !matches)) {
        meter.spend(unpaid);
        return matched;
      }
      if (unpaid > BATCH) {
        meter.spend(unpaid);
        unpaid = 0;
      }
    }
    const simulation = new Simulation(this.#program, text, lookarounds, this.#states[state].slice());
    simulation.unpaid = STEPS_PER_SIMULATION + unpaid;
    return simulation.run(this.#routine, position, meter, matches);
  }

  #cell(state: number, column: number): number {
    const index = state * ROW + column;
    return index < this.#cells.length ? this.#cells[index] : UNKNOWN;
  }

  #outcomeAt(text: string, position: number, lookarounds: readonly Positions[]): number {
    let bits = 0;
    for (const probe of this.#probes) {
      const holds =
        probe === 'b' ? anchorHolds('b', text, position) : isMarked(lookarounds[probe.index], position);
      bits = 2 * bits + (holds ? 1 : 0);
    }
    return OUTCOMES + bits;
  }

  #learnOutcome(state: number, column: number, meter: Meter): number {
    if (this.#room < MIN_ROOM) return UNKNOWN;
    const cell = this.#record(state, column, this.#addState(this.#states[state]) << 1);
    meter.spend(ROW);
    return cell;
  }

  #learn(
    state: number,
    column: number,
    text: string,
    position: number,
    lookarounds: readonly Positions[],
    meter: Meter,
  ): number {
    const room = this.#room;
    if (room < MIN_ROOM) return UNKNOWN;
    const simulation = new Simulation(this.#program, text, lookarounds, this.#states[state].slice());
    const matched = simulation.step(column === END ? NO_CHARACTER : column, position);
    const cell = this.#record(state, column, (this.#stateOf(simulation.threads) << 1) | Number(matched));
    meter.spend(STEPS_PER_CELL + simulation.unpaid + 8 * simulation.threads.length + (room - this.#room));
    return cell;
  }

  #stateOf(threads: Instruction[]): number {
    if (threads.length === 0) return DEAD;
    const distinct = [...new Set(threads)].sort((a, b) => a.id - b.id);
    const key = distinct.map(({ id }) => id).join();
    this.#statesByKey ??= new Map();
    const state = this.#statesByKey.get(key) ?? this.#addState(distinct);
    this.#statesByKey.set(key, state);
    return state;
  }

  #addState(threads: Instruction[]): number {
    this.#room -= ROW + 8 * threads.length;
    return this.#states.push(threads) - 1;
  }

  #record(state: number, column: number, cell: number): number {
    if (this.#cells.length <= state * ROW) {
      const cells = new Uint16Array(2 * state * ROW);
      cells.set(this.#cells);
      this.#cells = cells;
    }
    this.#cells[state * ROW + column] = cell;
    return cell;
  }
}
