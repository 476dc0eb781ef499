import { type Meter, metered, PatternPrice } from '@schemarena/meter';
import { type CharacterSet, CODE_LIMIT } from './character-set.js';
import { type Instruction, type InstructionOf, Op, type Program } from './program.js';

/** The analysis gives up after this many steps. */
const MAX_STEPS = 400_000;
/** V8 compiles a choice by following every path through the next four characters. */
const COMPILER_LOOKAHEAD = 4;

type Read = InstructionOf<Op.Read>;

/** All that a backtracking engine can try from some instruction before it moves on in the text. */
interface Closure {
  reads: Read[];
  size: number;
}

export interface NativeCost {
  /** The most instructions that a backtracking engine can run for each position in any text. */
  width: number;
  /** How many paths the engine's compiler may follow. */
  paths: number;
  /** How many sets it turns into choices. */
  wideSets: number;
}

/**
 * Tries to prove that backtracking through `program` takes linear time.
 *
 * Backtracking is costly only because it can reach one Read at one position along several paths. Two such
 * paths must part somewhere and read the same characters until they meet, so this follows every pair of
 * Reads that can take the same character, and gives up if a pair leads to a common Read. Any condition that
 * might hold is taken to hold, which only adds paths.
 */
export function analyse(program: Program, meter: Meter): NativeCost | undefined {
  metered(program.instructions, meter, PatternPrice.ProofInstruction);
  let steps = 0;

  function closure(entry: Instruction, atStart: boolean): Closure | undefined {
    const reached = new Set<Instruction>();
    const reads: Read[] = [];
    const due = [entry];
    let size = 0;
    for (let instruction = due.pop(); instruction; instruction = due.pop()) {
      steps += PatternPrice.Proof;
      // Two ways to match nothing: these multiply without a character being read.
      if (reached.has(instruction) || steps > MAX_STEPS) return undefined;
      reached.add(instruction);
      size++;
      switch (instruction.op) {
        case Op.Match:
          continue;
        case Op.Read:
          reads.push(instruction);
          size += instruction.operand.cost;
          continue;
        case Op.Backreference:
          return undefined;
        case Op.Split:
          due.push(instruction.operand);
          break;
        case Op.Anchor:
          if (instruction.operand === '^' && !atStart) continue;
          break;
        case Op.Lookaround:
          if (instruction.operand.node.behind) return undefined;
          due.push(instruction.operand.routine.start);
          break;
        case Op.Forget:
          size += instruction.operand.endGroup - instruction.operand.firstGroup;
      }
      due.push(instruction.next);
    }
    return { reads, size };
  }

  function prove(): NativeCost | undefined {
    const first = closure(program.main.start, true);
    if (!first) return undefined;
    const reads = program.instructions.filter((instruction) => instruction.op === Op.Read);
    const after: Closure[] = [];
    for (const read of reads) {
      const following = closure(read.next, false);
      if (!following || !isPlain(read.operand)) return undefined;
      after[read.id] = following;
    }

    // The Reads that take one character of a text are pairwise rivals, so the work that follows that
    // character is at most the closure of one of them plus those of its rivals.
    const rivals = program.instructions.map(() => new Set<Read>());
    const pairs = [first, ...reads.map(({ id }) => after[id])].map((each) => [each, each]);
    for (const [left, right] of pairs) {
      for (const a of left.reads) {
        for (const b of right.reads) {
          if (a === b && left !== right) return undefined;
          steps +=
            PatternPrice.Proof +
            PatternPrice.ProofBound * (a.operand.bounds.length + b.operand.bounds.length);
          if (steps > MAX_STEPS) return undefined;
          if (a === b || rivals[a.id].has(b) || !overlap(a.operand, b.operand)) continue;
          rivals[a.id].add(b);
          rivals[b.id].add(a);
          pairs.push([after[a.id], after[b.id]]);
        }
      }
    }
    const widths = reads.map((read) => sum([read, ...rivals[read.id]], ({ id }) => after[id].size));

    let pathsAfter = program.instructions.map(() => 1);
    const pathsFrom = (from: Closure) =>
      from.size +
      sum(from.reads, ({ id, operand }) => forms(operand, program.syntax.unicode) * pathsAfter[id]);
    for (let i = 1; i < COMPILER_LOOKAHEAD; i++) pathsAfter = after.map(pathsFrom);
    return {
      width: Math.max(first.size, ...widths),
      paths: pathsFrom(first) + sum(reads, ({ id }) => pathsFrom(after[id])),
      wideSets: reads.filter(({ operand }) => operand.cost > 1 || forms(operand, program.syntax.unicode) > 1)
        .length,
    };
  }

  const cost = prove();
  meter.spend(steps);
  return cost;
}

/**
 * Whether the set treats all surrogates and astral characters alike. V8 turns others into long choices, and
 * takes 400 ms to compile ten `\p{L}` in a row.
 */
function isPlain({ bounds, properties }: CharacterSet): boolean {
  const isInside = (code: number) =>
    (code >= 0xd800 && code <= 0xe000) || (code > 0xffff && code < CODE_LIMIT);
  return properties.length === 0 && !bounds.some(isInside);
}

/** In Unicode mode a wide set is a choice of a code unit, a surrogate pair and either half of one. */
function forms(set: CharacterSet, unicode: boolean): number {
  return unicode && set.has(0xd800) ? 4 : 1;
}

/** If two sets share a character, the least such is zero or a bound of one of them. */
function overlap(a: CharacterSet, b: CharacterSet): boolean {
  const isShared = (code: number) => code < CODE_LIMIT && a.has(code) && b.has(code);
  return isShared(0) || a.bounds.some(isShared) || b.bounds.some(isShared);
}

function sum<Item>(items: Item[], weigh: (item: Item) => number): number {
  return items.reduce((total, item) => total + weigh(item), 0);
}
