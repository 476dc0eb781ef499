import { NO_CHARACTER } from './character-set.js';
import { BATCH, type Meter } from './meter.js';
import type { Instruction, Program, Routine } from './program.js';
import { mark, type Positions, Simulation } from './simulation.js';

/** A state's row has a column for each ASCII character and one for the end of the text. */
const END = 128;
const ROW = 129;

// A cell is `state << 1`, plus MATCHED if there is a match before the character.
const UNKNOWN = 0;
const MATCHED = 1;
const DEAD = 1;
const INITIAL = 2;

const MAX_STATES = 4096;
/** Below this there is no room for a table with its first rows. */
const MIN_ROOM = 4 * ROW;
const STEPS_PER_CELL = 60;
const STEPS_PER_SIMULATION = 6;
const NO_CELLS = new Uint16Array();

/**
 * Runs a routine over texts, remembering the simulation's steps as a DFA. At a character beyond ASCII, or
 * when the table is full, the simulation takes over for the rest of the text.
 */
export class Scanner {
  private cells = NO_CELLS;
  /** The threads of each state. INITIAL is never entered again, so `^` and `$` need no column of their own. */
  private readonly states: Instruction[][];
  private readonly statesByKey = new Map([['', DEAD]]);
  /** How many more cells and threads may be kept. */
  private room: number;
  private readonly program: Program;
  private readonly routine: Routine;

  constructor(program: Program, routine: Routine, room: number) {
    this.program = program;
    this.routine = routine;
    this.states = [[], [], [routine.start]];
    this.room = routine.contextual ? 0 : Math.min(room, MAX_STATES * ROW);
  }

  /** Tells whether the routine matches or, given `matches`, marks every position where a match ends. */
  scan(text: string, meter: Meter, lookarounds: readonly Positions[], matches?: Positions): boolean {
    const { backward } = this.routine;
    const { length } = text;
    let { cells } = this;
    let state = INITIAL;
    let read = 0;
    let paid = 0;
    for (; ; read++) {
      let column = END;
      if (read < length) {
        column = text.charCodeAt(backward ? length - 1 - read : read);
        if (column >= END) break;
      }
      const index = state * ROW + column;
      let cell = index < cells.length ? cells[index] : UNKNOWN;
      if (cell === UNKNOWN) {
        if (this.room < MIN_ROOM) break;
        cell = this.learn(state, column, text, backward ? length - read : read, meter);
        cells = this.cells;
      }
      const matched = (cell & MATCHED) !== 0;
      if (matched && matches) mark(matches, backward ? length - read : read);
      state = cell >> 1;
      if (state === DEAD || (matched && !matches)) {
        meter.spend(1 + ((read - paid) >> 1));
        return matched;
      }
      if (read - paid >= 2 * BATCH) {
        meter.spend(BATCH);
        paid = read;
      }
    }
    const simulation = new Simulation(this.program, text, lookarounds, this.states[state].slice());
    simulation.unpaid = STEPS_PER_SIMULATION + ((read - paid) >> 1);
    return simulation.run(this.routine, backward ? length - read : read, meter, matches);
  }

  private learn(state: number, column: number, text: string, position: number, meter: Meter): number {
    const simulation = new Simulation(this.program, text, [], this.states[state].slice());
    const matched = simulation.step(column === END ? NO_CHARACTER : column, position);
    const { room } = this;
    const cell = (this.stateOf(simulation.threads) << 1) | Number(matched);
    this.cells[state * ROW + column] = cell;
    meter.spend(STEPS_PER_CELL + simulation.unpaid + 8 * simulation.threads.length + (room - this.room));
    return cell;
  }

  private stateOf(threads: Instruction[]): number {
    const distinct = [...new Set(threads)].sort((a, b) => a.id - b.id);
    const key = distinct.map(({ id }) => id).join();
    let state = this.statesByKey.get(key);
    if (state === undefined) {
      state = this.states.push(distinct) - 1;
      this.statesByKey.set(key, state);
      this.room -= ROW + 8 * distinct.length;
    }
    if (this.cells.length < this.states.length * ROW) {
      const cells = new Uint16Array(2 * this.states.length * ROW);
      cells.set(this.cells);
      this.cells = cells;
    }
    return state;
  }
}
