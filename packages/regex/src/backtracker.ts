import { BATCH, type Meter } from './meter.js';
import { PatternError } from './pattern-error.js';
import { Op, type Program, type Routine } from './program.js';
import { anchorHolds, characterAt, stride } from './text.js';

const UNSET = -1;
const FAILED = -1;
/** In 32-bit words: 32 MB. */
const MAX_STACK = 1 << 23;
const STEPS_PER_RUN = 20;

/** Matches as ECMA-262 describes it, a path at a time. Only the meter bounds how long that takes. */
export function backtrack(program: Program, text: string, meter: Meter): boolean {
  const { instructions, unicode } = program;
  const registers = new Int32Array(program.registerCount).fill(UNSET);
  /** Pairs: an instruction's id and a position to resume at, or `~register` and a value to restore. */
  let stack = new Int32Array(16);
  let top = 0;
  let unpaid = STEPS_PER_RUN + (registers.length >> 2);

  function push(key: number, value: number): void {
    if (top === stack.length) {
      if (top === MAX_STACK) {
        throw new PatternError(
          'size',
          'the pattern has a backreference and needs too much memory for this text',
        );
      }
      const larger = new Int32Array(2 * top);
      larger.set(stack);
      stack = larger;
      unpaid += 50;
    }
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
    unpaid += (end - base) >> 1;
  }

  /** Returns the position beyond a second copy of what `group` captured. */
  function readCapture(group: number, from: number, backward: boolean): number {
    const start = registers[2 * group];
    const end = registers[2 * group + 1];
    if (start === UNSET || end === UNSET) return from;
    const to = backward ? from - (end - start) : from + (end - start);
    if (to < 0 || to > text.length) return FAILED;
    const shift = Math.min(from, to) - start;
    let same = start;
    while (same < end && text.charCodeAt(same) === text.charCodeAt(same + shift)) same++;
    unpaid += (same - start) >> 1;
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
      if (++unpaid > BATCH) {
        meter.spend(unpaid);
        unpaid = 0;
      }
      switch (instruction.op) {
        case Op.Match:
          commit(base);
          return true;
        case Op.Read: {
          const code = characterAt(text, position, backward, unicode);
          unpaid += instruction.operand.cost;
          position = instruction.operand.has(code) ? position + stride(code, backward) : FAILED;
          break;
        }
        case Op.Split:
          push(instruction.operand.id, position);
          break;
        case Op.Anchor:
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
          unpaid += 2 * (endGroup - firstGroup);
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
