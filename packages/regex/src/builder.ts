import { ANY, type CharacterSet } from './character-set.js';
import { BATCH, type Meter } from './meter.js';
import { PatternError } from './pattern-error.js';
import {
  type Condition,
  type Instruction,
  type InstructionOf,
  Op,
  type Operands,
  type Program,
  type Routine,
} from './program.js';
import type { Lookaround, Node, Repeat, Syntax } from './syntax.js';

/** A set that repeats more often than this gets a counter. */
const MAX_COPIES = 16;
const STEPS_PER_UNIT = 10;
const STEPS_PER_LOOKAROUND = 200;

export interface BuildOptions {
  /** Build for the backtracker, with captures, in place of the linear matcher. */
  backtracking: boolean;
  /** A repeat with at least this many optional iterations may become a plain loop. */
  textLength: number;
  maxSize: number;
}

export function build(syntax: Syntax, options: BuildOptions, meter: Meter): Program {
  const { backtracking, textLength, maxSize } = options;
  const instructions: Instruction[] = [];
  const conditions = new Map<Lookaround, Condition>();
  let registerCount = 2 * syntax.groupCount;
  let counterCount = 0;
  let horizon = Infinity;
  let size = 0;
  let unpaid = 0;

  function grow(amount: number): void {
    size += amount;
    if (size > maxSize) {
      throw new PatternError('size', `the pattern expands to more than ${maxSize} instructions`);
    }
  }

  function work(): void {
    unpaid += STEPS_PER_UNIT;
    if (unpaid < BATCH) return;
    meter.spend(unpaid);
    unpaid = 0;
  }

  function emit<Kind extends Op>(op: Kind, operand: Operands[Kind], next?: Instruction) {
    grow(1);
    work();
    // One literal makes them all, so that the matchers see one shape. Only Match has no successor.
    const instruction = { op, id: instructions.length, operand, next, round: 0 } as InstructionOf<Kind>;
    instructions.push(instruction as Instruction);
    return instruction;
  }

  function routine(body: Node, backward: boolean, searches: boolean): Routine {
    const anchored = isAnchored(body, backward);
    const owner: Routine = {
      start: emit(Op.Match, undefined),
      backward,
      anchored,
      probes: new Set(),
      hasCounter: false,
    };
    owner.start = compile(body, owner.start, owner);
    if (searches && !anchored) {
      const skip = emit(Op.Read, ANY);
      owner.start = skip.next = emit(Op.Split, skip, owner.start);
    }
    return owner;
  }

  /** Returns the entry to instructions that match `node` and then go on at `next`. */
  function compile(node: Node, next: Instruction, owner: Routine): Instruction {
    work();
    switch (node.kind) {
      case 'set':
        return emit(Op.Read, node.set, next);
      case 'anchor':
        if (node.anchor === 'b' || node.anchor === 'B') owner.probes.add('b');
        return emit(Op.Anchor, node.anchor, next);
      case 'sequence': {
        let entry = next;
        for (const term of owner.backward ? node.terms : node.terms.toReversed()) {
          entry = compile(term, entry, owner);
        }
        return entry;
      }
      case 'choice':
        return node.branches
          .map((branch) => compile(branch, next, owner))
          .reduceRight((later, entry) => emit(Op.Split, later, entry));
      case 'capture': {
        if (!backtracking) return compile(node.body, next, owner);
        const entered = 2 * node.group + Number(owner.backward);
        return emit(Op.Save, entered, compile(node.body, emit(Op.Save, entered ^ 1, next), owner));
      }
      case 'lookaround':
        owner.probes.add(condition(node));
        return emit(Op.Lookaround, condition(node), next);
      case 'backreference':
        return emit(Op.Backreference, node.group, next);
      case 'repeat': {
        const { body, min, max } = node;
        const copies = max === Infinity ? min : max;
        if (backtracking || body.kind !== 'set' || copies <= MAX_COPIES) return repeat(node, next, owner);
        owner.hasCounter = true;
        return count(body.set, node, next);
      }
    }
  }

  function condition(node: Lookaround): Condition {
    let known = conditions.get(node);
    if (!known) {
      // The linear matcher finds every position where a lookahead holds by searching from the far end.
      const body = routine(node.body, backtracking ? node.behind : !node.behind, !backtracking);
      known = { node, routine: body, index: conditions.size };
      conditions.set(node, known);
      unpaid += STEPS_PER_LOOKAROUND;
    }
    return known;
  }

  function count(set: CharacterSet, { min, max }: Repeat, next: Instruction): Instruction {
    // While it runs, a counter may hold about `min` numbers.
    grow(min);
    const counter = { set, min: Math.max(min, 1), max, index: counterCount++ };
    const entry = emit(Op.StartCount, counter, emit(Op.Count, counter, next));
    return min > 0 ? entry : emit(Op.Split, next, entry);
  }

  function repeat(node: Repeat, next: Instruction, owner: Routine): Instruction {
    const { body, min, max, greedy } = node;
    const register = backtracking && body.kind !== 'set' ? registerCount++ : undefined;
    const iteration = (then: Instruction) => {
      const entry = compile(body, then, owner);
      if (entry === then) grow(1); // Or `(?:){1000000000}` would be free.
      return backtracking && node.firstGroup < node.endGroup ? emit(Op.Forget, node, entry) : entry;
    };
    const optional = (then?: Instruction) => {
      const split = emit(Op.Split, next, next);
      const after = then ?? split;
      split[greedy ? 'next' : 'operand'] =
        register === undefined
          ? iteration(after)
          : emit(Op.Save, register, iteration(emit(Op.Progress, register, after)));
      return split;
    };

    let entry = next;
    let required = min;
    // An optional iteration reads at least a character, so a short text cannot use up a high limit.
    if (max === Infinity || max - min >= Math.max(textLength, MAX_COPIES + 1)) {
      if (max < Infinity) horizon = Math.min(horizon, max - min);
      const loop = optional();
      entry = loop;
      // `x+` enters its loop at the body. A copy of the body would double the size at each level of nesting.
      if (min > 0 && register === undefined) {
        entry = greedy ? loop.next : loop.operand;
        required--;
      }
    } else {
      for (let i = max - min; i > 0; i--) entry = optional(entry);
    }
    for (; required > 0; required--) entry = iteration(entry);
    return entry;
  }

  const main = routine(syntax.root, false, true);
  meter.spend(unpaid);
  const { unicode } = syntax;
  return {
    instructions,
    main,
    conditions: [...conditions.values()],
    registerCount,
    unicode,
    horizon,
    rounds: 0,
  };
}

function isAnchored(node: Node, backward: boolean): boolean {
  switch (node.kind) {
    case 'anchor':
      return node.anchor === (backward ? '$' : '^');
    case 'sequence':
      return node.terms.length > 0 && isAnchored(node.terms[backward ? node.terms.length - 1 : 0], backward);
    case 'choice':
      return node.branches.every((branch) => isAnchored(branch, backward));
    case 'capture':
      return isAnchored(node.body, backward);
    default:
      return false;
  }
}
