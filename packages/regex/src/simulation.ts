import { type Meter, PatternPrice } from '@schemarena/meter';
import { type Counter, type Instruction, Op, type Program, type Routine } from './program.js';
import { anchorHolds, anchorPrice, characterAt, stride } from './text.js';

const NEVER = -1;

/** One bit for each position in the text. */
export type Positions = Uint8Array;

export function mark(positions: Positions, position: number): void {
  positions[position >> 3] |= 1 << (position & 7);
}

export function isMarked(positions: Positions, position: number): boolean {
  return (positions[position >> 3] & (1 << (position & 7))) !== 0;
}

/**
 * The times, in characters read, at which some thread may leave a counter. All its threads read the same
 * set and so live or die together, which is why one queue of intervals can stand for them all.
 */
class Exits {
  /** First and last times, ascending from `head` to `tail`, in a ring. Most need one pair. */
  readonly #intervals: number[] = [0, 0];
  #head = 0;
  #tail = 0;
  readonly #size: number;

  constructor({ min }: Counter) {
    // Open intervals do not touch, and each starts within `min` characters from now.
    this.#size = 2 * (min >> 1) + 8;
  }

  add(first: number, last: number): void {
    const intervals = this.#intervals;
    const tail = this.#tail;
    const end = (tail || this.#size) - 1;
    if (tail !== this.#head && first <= intervals[end] + 1) {
      intervals[end] = last;
    } else {
      intervals[tail] = first;
      intervals[tail + 1] = last;
      this.#tail = (tail + 2) % this.#size;
    }
  }

  /** The earliest exit that is still open at `time`, or NEVER. */
  earliest(time: number): number {
    for (; this.#head !== this.#tail; this.#head = (this.#head + 2) % this.#size) {
      if (this.#intervals[this.#head + 1] >= time) return this.#intervals[this.#head];
    }
    return NEVER;
  }

  clear(): void {
    this.#head = this.#tail = 0;
  }
}

/** Follows all paths through a routine at once, visiting an instruction at most once per character. */
export class Simulation {
  /** The instructions that are due at the current position. They may repeat. */
  threads: Instruction[];
  /** Steps taken and not yet paid for. */
  unpaid: number;
  #spare: Instruction[] = [];
  #time = 0;
  readonly #exits: (Exits | undefined)[];
  readonly #program: Program;
  readonly #text: string;
  readonly #lookarounds: readonly Positions[];

  constructor(program: Program, text: string, lookarounds: readonly Positions[], threads: Instruction[]) {
    this.#program = program;
    this.#text = text;
    this.#lookarounds = lookarounds;
    this.threads = threads;
    // Filled at scattered indices, an empty array would become a hash table.
    this.#exits = new Array(program.counterCount);
    this.unpaid = PatternPrice.Simulation + PatternPrice.Visit * program.pace * program.counterCount;
  }

  /** Reads on from `from`, up to the first match, or to the end if given somewhere to mark every match. */
  run({ backward }: Routine, from: number, meter: Meter, matches?: Positions): boolean {
    const text = this.#text;
    const program = this.#program;
    let found = false;
    for (let position = from; !found && this.threads.length > 0; ) {
      const code = characterAt(text, position, backward, program.syntax.unicode);
      if (this.step(code, position, meter)) {
        if (matches) mark(matches, position);
        else found = true;
      }
      position += stride(code, backward);
      if (this.unpaid > PatternPrice.Batch) {
        meter.spend(this.unpaid);
        this.unpaid = 0;
      }
    }
    meter.spend(this.unpaid);
    return found;
  }

  /**
   * Moves every thread over `code`, and tells whether one reached the match before it. It calls the meter
   * only at first, so neither an exception nor a nested test can come between the marks of one round.
   */
  step(code: number, position: number, meter: Meter): boolean {
    const traits = this.#program.syntax.table.traitsOf(code, meter);
    const due = this.threads;
    const moved = this.#spare;
    const round = ++this.#program.rounds;
    let matched = false;
    let steps = 0;
    for (let thread = due.pop(); thread; thread = due.pop()) {
      if (thread.round === round) continue;
      thread.round = round;
      steps += PatternPrice.Visit;
      switch (thread.op) {
        case Op.Match:
          matched = true;
          break;
        case Op.Read:
          steps += thread.operand.cost;
          if (thread.operand.has(code, traits)) moved.push(thread.next);
          break;
        case Op.Split:
          due.push(thread.operand, thread.next);
          break;
        case Op.Anchor:
          steps += anchorPrice(thread.operand);
          if (anchorHolds(thread.operand, this.#text, position)) due.push(thread.next);
          break;
        case Op.Lookaround: {
          const { index, node } = thread.operand;
          if (isMarked(this.#lookarounds[index], position) !== node.negated) due.push(thread.next);
          break;
        }
        case Op.StartCount: {
          const { set, min, max } = thread.operand;
          steps += PatternPrice.Visit + set.cost;
          if (!set.has(code, traits)) break;
          this.#exitsOf(thread.operand).add(this.#time + min, this.#time + max);
          moved.push(thread.next);
          break;
        }
        case Op.Count: {
          const { set } = thread.operand;
          const exits = this.#exitsOf(thread.operand);
          const earliest = exits.earliest(this.#time);
          steps += PatternPrice.Visit + set.cost;
          if (earliest !== NEVER && earliest <= this.#time) due.push(thread.next);
          if (earliest !== NEVER && set.has(code, traits)) moved.push(thread);
          else exits.clear();
        }
      }
    }
    this.threads = moved;
    this.#spare = due;
    this.#time++;
    this.unpaid += PatternPrice.Round + steps * this.#program.pace;
    return matched;
  }

  #exitsOf(counter: Counter): Exits {
    let exits = this.#exits[counter.index];
    if (exits === undefined) {
      this.unpaid += PatternPrice.Counter * this.#program.pace;
      exits = this.#exits[counter.index] = new Exits(counter);
    }
    return exits;
  }
}
