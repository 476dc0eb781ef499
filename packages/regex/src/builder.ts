import { type Meter, PatternBytes, PatternPrice } from '@schemarena/meter';
import { ANY, type CharacterSet } from './character-set.js';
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
import { type Lookaround, MAX_COPIES, type Node, type Repeat, type Syntax } from './syntax.js';

/** The most that a program and its syntax tree may take, unless `maxSize` makes room for more instructions. */
const MAX_BYTES = 88 << 20;
/** What a validator takes beyond the first is taken from that, up to the second, since they share a heap. */
const LIGHT_BYTES = 64 << 20;
const MOST_BYTES_TAKEN = 72 << 20;
/** About what the processor's cache holds. */
const MAX_SMALL_PROGRAM_BYTES = 1 << 20;
/** Longer than any string, and still a small integer when a position is added. */
const MAX_COUNT = 1 << 29;

export interface BuildOptions {
  /** Build for the backtracker, with captures, in place of the linear matcher. */
  backtracking: boolean;
  /** A repeat with at least this many optional iterations may become a plain loop. */
  textLength: number;
  maxSize: number;
  /** The bytes that the validator takes already. */
  weight?: number;
}

export function build(syntax: Syntax, options: BuildOptions, meter: Meter): Program {
  const { backtracking, textLength, maxSize, weight = 0 } = options;
  const instructions: Instruction[] = [];
  const conditions = new Map<Lookaround, Condition>();
  let registerCount = 2 * syntax.groupCount;
  let counterCount = 0;
  let horizon = Infinity;
  let size = 0;
  let bytes: number = PatternBytes.Program;
  let unpaid: number = PatternPrice.Program;
  const taken = Math.min(Math.max(weight - LIGHT_BYTES, 0), MOST_BYTES_TAKEN);
  const maxBytes = Math.max(MAX_BYTES, PatternBytes.Instruction * maxSize) - syntax.bytes - taken;

  function grow(amount: number, memory = 0): void {
    size += amount;
    bytes += memory;
    if (size > maxSize || bytes > maxBytes) {
      const excess = size > maxSize ? `${maxSize} instructions` : 'its matcher can hold';
      throw new PatternError('size', `the pattern expands to more than ${excess}`);
    }
  }

  function work(price: number): void {
    unpaid += price;
    if (unpaid < PatternPrice.Batch) return;
    meter.spend(unpaid);
    unpaid = 0;
  }

  function emit<Kind extends Op>(op: Kind, operand: Operands[Kind], next?: Instruction) {
    grow(1, PatternBytes.Instruction);
    work(bytes > MAX_SMALL_PROGRAM_BYTES ? PatternPrice.LargeInstruction : PatternPrice.Instruction);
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
    work(PatternPrice.NodeVisit);
    switch (node.kind) {
      case 'set':
        return emit(Op.Read, node.set, next);
      case 'anchor':
        if (node.anchor !== '^' && node.anchor !== '$')
          owner.probes.add(node.anchor === 'B' ? 'b' : node.anchor);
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
        return emit(Op.Backreference, node, next);
      case 'repeat': {
        const { body, min, max } = node;
        const copies = max === Infinity ? min : max;
        if (backtracking || body.kind !== 'set' || copies <= MAX_COPIES) return repeat(node, next, owner);
        // A loop can run on the cached automaton, which a counter cannot.
        if (min <= MAX_COPIES && max >= textLength) return repeat(node, next, owner);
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
      unpaid += PatternPrice.Lookaround;
      grow(0, PatternBytes.Lookaround);
    }
    return known;
  }

  function count(set: CharacterSet, { min, max }: Repeat, next: Instruction): Instruction {
    // While it runs, a counter may hold about `min` numbers.
    work(PatternPrice.Node);
    grow(min, PatternBytes.Counter + PatternBytes.Slot * min);
    const counter = { set, min: Math.max(min, 1), max: Math.min(max, MAX_COUNT), index: counterCount++ };
    const entry = emit(Op.StartCount, counter, emit(Op.Count, counter, next));
    return min > 0 ? entry : emit(Op.Split, next, entry);
  }

  function repeat(node: Repeat, next: Instruction, owner: Routine): Instruction {
    const { body, min, max, greedy } = node;
    const register = backtracking && body.kind !== 'set' ? registerCount++ : undefined;
    const iteration = (then: Instruction) => {
      const entry = compile(body, then, owner);
      if (entry === then) grow(1); // Or `(?:){1000000000}` would be free.
      const forgets = backtracking && node.firstGroup < node.endGroup && !syntax.capturesAsPython;
      return forgets ? emit(Op.Forget, node, entry) : entry;
    };
    const progress = (from: number, then: Instruction) => {
      const check = emit(Op.Progress, from, then);
      return syntax.capturesAsPython ? emit(Op.Split, next, check) : check;
    };
    const optional = (then?: Instruction) => {
      const split = emit(Op.Split, next, next);
      const after = then ?? split;
      split[greedy ? 'next' : 'operand'] =
        register === undefined
          ? iteration(after)
          : emit(Op.Save, register, iteration(progress(register, after)));
      return split;
    };

    let entry = next;
    let required = min;
    // An optional iteration reads at least a character, so a short text cannot use up a high limit.
    const reach = body.kind === 'set' ? max : max - min;
    if (max === Infinity || reach >= Math.max(textLength, MAX_COPIES + 1)) {
      if (max < Infinity) horizon = Math.min(horizon, reach);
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
  return {
    instructions,
    main,
    conditions: [...conditions.values()],
    registerCount,
    counterCount,
    syntax,
    bytes,
    pace: bytes + syntax.bytes > MAX_SMALL_PROGRAM_BYTES ? PatternPrice.LargeProgram : 1,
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
