import { BATCH, type Meter } from './meter.js';
import { type Counter, type Instruction, Op, type Program, type Routine } from './program.js';
import { anchorHolds, characterAt, stride } from './text.js';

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
  /** First and last times, ascending. Those before `head` are past. */
  readonly #intervals: number[] = [];
  #head = 0;

  add(first: number, last: number): void {
    const intervals = this.#intervals;
    const end = intervals.length - 1;
    if (end > this.#head && first <= intervals[end] + 1) intervals[end] = last;
    else intervals.push(first, last);
  }

  /** The earliest exit that is still open at `time`, or Infinity. */
  earliest(time: number): number {
    const intervals = this.#intervals;
    while (this.#head < intervals.length && intervals[this.#head + 1] < time) this.#head += 2;
    if (this.#head > 64 && 2 * this.#head > intervals.length) {
      intervals.splice(0, this.#head);
      this.#head = 0;
    }
    return this.#head < intervals.length ? intervals[this.#head] : Infinity;
  }

  clear(): void {
    this.#head = this.#intervals.length;
  }
}

/** Follows all paths through a routine at once, visiting an instruction at most once per character. */
export class Simulation {
  /** The instructions that are due at the current position. They may repeat. */
  threads: Instruction[];
  /** Steps taken and not yet paid for. */
  unpaid = 0;
  #spare: Instruction[] = [];
  #time = 0;
  readonly #exits: Exits[] = [];
  readonly #program: Program;
  readonly #text: string;
  readonly #lookarounds: readonly Positions[];

  constructor(program: Program, text: string, lookarounds: readonly Positions[], threads: Instruction[]) {
    this.#program = program;
    this.#text = text;
    this.#lookarounds = lookarounds;
    this.threads = threads;
  }

  /** Reads on from `from`, up to the first match, or to the end if given somewhere to mark every match. */
  run({ backward }: Routine, from: number, meter: Meter, matches?: Positions): boolean {
    const text = this.#text;
    const program = this.#program;
    let found = false;
    for (let position = from; !found && this.threads.length > 0; ) {
      const code = characterAt(text, position, backward, program.unicode);
      if (this.step(code, position)) {
        if (matches) mark(matches, position);
        else found = true;
      }
      position += stride(code, backward);
      if (this.unpaid > BATCH) {
        meter.spend(this.unpaid);
        this.unpaid = 0;
      }
    }
    meter.spend(this.unpaid);
    return found;
  }

  /**
   * Moves every thread over `code`, and tells whether one reached the match before it. It never calls the
   * meter, so neither an exception nor a nested test can come between the marks of one round.
   */
  step(code: number, position: number): boolean {
    const due = this.threads;
    const moved = this.#spare;
    const round = ++this.#program.rounds;
    let matched = false;
    let steps = 1;
    for (let thread = due.pop(); thread; thread = due.pop()) {
      if (thread.round === round) continue;
      thread.round = round;
      steps++;
      switch (thread.op) {
        case Op.Match:
          matched = true;
          break;
        case Op.Read:
          steps += thread.operand.cost - 1;
          if (thread.operand.has(code)) moved.push(thread.next);
          break;
        case Op.Split:
          due.push(thread.operand, thread.next);
          break;
        case Op.Anchor:
          if (anchorHolds(thread.operand, this.#text, position)) due.push(thread.next);
          break;
        case Op.Lookaround: {
          const { index, node } = thread.operand;
          if (isMarked(this.#lookarounds[index], position) !== node.negated) due.push(thread.next);
          break;
        }
        case Op.StartCount: {
          const { set, min, max } = thread.operand;
          steps += set.cost;
          if (!set.has(code)) break;
          this.#exitsOf(thread.operand).add(this.#time + min, this.#time + max);
          moved.push(thread.next);
          break;
        }
        case Op.Count: {
          const { set } = thread.operand;
          const exits = this.#exitsOf(thread.operand);
          const earliest = exits.earliest(this.#time);
          steps += set.cost;
          if (earliest <= this.#time) due.push(thread.next);
          if (earliest < Infinity && set.has(code)) moved.push(thread);
          else exits.clear();
        }
      }
    }
    this.threads = moved;
    this.#spare = due;
    this.#time++;
    this.unpaid += steps;
    return matched;
  }

  #exitsOf({ index }: Counter): Exits {
    this.#exits[index] ??= new Exits();
    return this.#exits[index];
  }
}
