import { type Meter, PatternPrice } from '@schemarena/meter';
import { differOnlyByCase } from './letter-case.js';
import { PatternError } from './pattern-error.js';
import { Op, type Program, type Routine } from './program.js';
import type { Backreference } from './syntax.js';
import { anchorHolds, anchorPrice, characterAt, stride } from './text.js';

/** V8 makes typed arrays of up to this many words quickly, on its own heap. */
const FIRST_STACK = 16;
const UNSET = -1;
const FAILED = -1;
/** In 32-bit words: 32 MB. */
const MAX_STACK = 1 << 23;

/** Matches as ECMA-262 describes it, a path at a time. Only the meter bounds how long that takes. */
export function backtrack(program: Program, text: string, meter: Meter): boolean {
  const { instructions, registerCount, pace } = program;
  const { unicode, table, capturesAsPython } = program.syntax;
  meter.spend(PatternPrice.Backtracking + (registerCount > FIRST_STACK ? bufferPrice(registerCount) : 0));
  const registers = new Int32Array(registerCount).fill(UNSET);
  /** Pairs: an instruction's id and a position to resume at, or `~register` and a value to restore. */
  let stack = new Int32Array(FIRST_STACK);
  let top = 0;
  let unpaid = 0;

  function push(key: number, value: number): void {
    if (top === stack.length) {
      if (top === MAX_STACK) {
        throw new PatternError(
          'size',
          'the pattern has a backreference and needs too much memory for this text',
        );
      }
      meter.spend(bufferPrice(2 * top));
      const larger = new Int32Array(2 * top);
      larger.set(stack);
      stack = larger;
    }
    unpaid += PatternPrice.Push;
    stack[top++] = key;
    stack[top++] = value;
  }

  function store(register: number, value: number): void {
    push(~register, registers[register]);
    registers[register] = value;
  }

  /** A lookaround matches only once: drops its untried paths, but keeps the means to undo its captures. */
  function commit(base: number): void {
    const end = top;
    top = base;
    for (let i = base; i < end; i += 2) if (stack[i] < 0) push(stack[i], stack[i + 1]);
    unpaid += PatternPrice.Visit * ((end - base) >> 1);
  }

  /** Returns the position beyond a second copy of what `group` captured. */
  function readCapture({ group, ignoresCase }: Backreference, from: number, backward: boolean): number {
    const start = registers[2 * group];
    const end = registers[2 * group + 1];
    // A group that is open again has a new start and an old end.
    if (start === UNSET || end < start) return capturesAsPython ? FAILED : from;
    const to = backward ? from - (end - start) : from + (end - start);
    if (to < 0 || to > text.length) return FAILED;
    const shift = Math.min(from, to) - start;
    let same = start;
    for (; same < end; same++) {
      if (text.charCodeAt(same) === text.charCodeAt(same + shift)) continue;
      if (!ignoresCase) break;
      meter.spend(PatternPrice.CaseTest);
      // The cases of a letter differ only in their last code unit, so the character is read back from there.
      const one = characterAt(text, same + 1, true, true);
      if (!differOnlyByCase(one, characterAt(text, same + shift + 1, true, true))) break;
    }
    unpaid += PatternPrice.Comparison * (same - start + 1);
    // Equal code units are not equal code points if the copy stops inside a surrogate pair.
    const splitsPair = unicode && (text.codePointAt(to - 1) ?? 0) > 0xffff;
    return same < end || splitsPair ? FAILED : to;
  }

  /** Recurses only into lookarounds, whose depth the builder has bounded. */
  function run({ start, backward }: Routine, from: number): boolean {
    const base = top;
    let instruction = start;
    let position = from;
    for (;;) {
      unpaid += PatternPrice.Visit * pace;
      if (unpaid > PatternPrice.Batch) {
        meter.spend(unpaid);
        unpaid = 0;
      }
      switch (instruction.op) {
        case Op.Match:
          commit(base);
          return true;
        case Op.Read: {
          const code = characterAt(text, position, backward, unicode);
          unpaid += PatternPrice.Visit + instruction.operand.cost;
          position = instruction.operand.has(code, table.traitsOf(code, meter))
            ? position + stride(code, backward)
            : FAILED;
          break;
        }
        case Op.Split:
          push(instruction.operand.id, position);
          break;
        case Op.Anchor:
          unpaid += anchorPrice(instruction.operand);
          if (!anchorHolds(instruction.operand, text, position)) position = FAILED;
          break;
        case Op.Lookaround:
          if (run(instruction.operand.routine, position) === instruction.operand.node.negated)
            position = FAILED;
          break;
        case Op.Save:
          store(instruction.operand, position);
          break;
        case Op.Progress:
          if (registers[instruction.operand] === position) position = FAILED;
          break;
        case Op.Forget: {
          const { firstGroup, endGroup } = instruction.operand;
          for (let register = 2 * firstGroup; register < 2 * endGroup; register++) store(register, UNSET);
          break;
        }
        case Op.Backreference:
          position = readCapture(instruction.operand, position, backward);
      }
      instruction = instruction.next;
      while (position === FAILED) {
        if (top === base) return false;
        const value = stack[--top];
        const key = stack[--top];
        if (key < 0) {
          registers[~key] = value;
        } else {
          instruction = instructions[key];
          position = value;
        }
      }
    }
  }

  const found = run(program.main, 0);
  meter.spend(unpaid);
  return found;
}

function bufferPrice(words: number): number {
  return PatternPrice.Buffer + PatternPrice.Block * (words >> 3);
}
