import type { CharacterSet } from './character-set.js';
import type { Anchor, Backreference, Lookaround, Repeat, Syntax } from './syntax.js';

export const enum Op {
  Match,
  /** Reads one character of a set. */
  Read,
  /** Goes on at `next`, and failing that at the operand. */
  Split,
  Anchor,
  Lookaround,

  // Only for the linear matcher: a long repeat of one set, as a counter in place of copies.
  StartCount,
  Count,

  // Only for the backtracker.
  /** Stores the position in a register. */
  Save,
  /** Fails if the position is still the one in a register, which ends a loop over an empty match. */
  Progress,
  /** Forgets what the groups inside a repeat captured in its previous iteration. */
  Forget,
  Backreference,
}

export interface Counter {
  set: CharacterSet;
  min: number;
  max: number;
  index: number;
}

export interface Operands {
  [Op.Match]: undefined;
  [Op.Read]: CharacterSet;
  [Op.Split]: Instruction;
  [Op.Anchor]: Anchor;
  [Op.Lookaround]: Condition;
  [Op.StartCount]: Counter;
  [Op.Count]: Counter;
  [Op.Save]: number;
  [Op.Progress]: number;
  [Op.Forget]: Repeat;
  /** Its group's start and end are in registers `2 * group` and `2 * group + 1`. */
  [Op.Backreference]: Backreference;
}

export interface InstructionOf<Kind extends Op> {
  readonly op: Kind;
  readonly id: number;
  operand: Operands[Kind];
  next: Instruction;
  /** The last round of the linear matcher that came by. */
  round: number;
}

export type Instruction = { [Kind in Op]: InstructionOf<Kind> }[Op];

/** A question about the position that the next character alone does not answer: most anchors, or a lookaround. */
export type Probe = Anchor | Condition;

/** The whole pattern or the body of a lookaround, which reads the text in one direction. */
export interface Routine {
  start: Instruction;
  backward: boolean;
  /** Whether it can start matching only at the edge of the text. */
  anchored: boolean;
  probes: Set<Probe>;
  hasCounter: boolean;
}

export interface Condition {
  node: Lookaround;
  routine: Routine;
  index: number;
}

export interface Program {
  /** Indexed by `id`. */
  instructions: Instruction[];
  main: Routine;
  /** Indexed by `index`, with inner lookarounds before those around them. */
  conditions: Condition[];
  registerCount: number;
  counterCount: number;
  syntax: Syntax;
  /** The memory that it takes, with its matcher. */
  bytes: number;
  /** A factor on the price of running an instruction. */
  pace: number;
  /** The longest text that it is right for. */
  horizon: number;
  /** How many rounds the linear matcher has run, so that the marks on instructions need no clearing. */
  rounds: number;
}
