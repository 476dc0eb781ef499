import type { CharacterSet } from './character-set.js';
import { PatternError } from './pattern-error.js';
import type { PropertyTable } from './property-table.js';

/** A repeat with a higher limit is a long one, which becomes a loop or a counter where it can. */
export const MAX_COPIES = 16;

/** Keeps recursion over the tree to a small part of the call stack. */
const MAX_DEPTH = 200;

/** `m^` and `m$` are the ends of a line. `Z` is the end of the text, or just before a newline that ends it. */
export type Anchor = '^' | '$' | 'b' | 'B' | 'm^' | 'm$' | 'Z';

/** What follows `(`. A capturing group, named or not, has the empty opener. */
export type Opener = '' | '?:' | '?=' | '?!' | '?<=' | '?<!';

export interface Lookaround {
  kind: 'lookaround';
  body: Node;
  behind: boolean;
  negated: boolean;
}

export interface Repeat {
  kind: 'repeat';
  body: Node;
  min: number;
  max: number;
  greedy: boolean;
  /** The body holds the groups from `firstGroup` up to, but not including, `endGroup`. */
  firstGroup: number;
  endGroup: number;
}

export interface Backreference {
  kind: 'backreference';
  group: number;
  ignoresCase: boolean;
}

export type Node =
  | { kind: 'set'; set: CharacterSet }
  | { kind: 'anchor'; anchor: Anchor }
  | { kind: 'sequence'; terms: Node[] }
  | { kind: 'choice'; branches: Node[] }
  | { kind: 'capture'; body: Node; group: number }
  | Lookaround
  | Repeat
  | Backreference;

export interface Syntax {
  root: Node;
  unicode: boolean;
  /** Whether the native engine reads the source in the same way. */
  isStandard: boolean;
  /** Capturing groups are numbered from 0, so `\1` refers to group 0. */
  groupCount: number;
  hasBackreference: boolean;
  /**
   * A pattern with `(?P=name)` captures as Python does: a repeat forgets nothing, its last iteration may be
   * empty, and a reference to a group that has not matched fails.
   */
  capturesAsPython: boolean;
  sets: readonly CharacterSet[];
  table: PropertyTable;
  /** No shorter text can match. */
  minLength: number;
  /** The lowest limit of a long repeat. */
  shortText: number;
  /** The memory that it takes. */
  bytes: number;
}

export function checkDepth(depth: number, things: string): void {
  if (depth > MAX_DEPTH)
    throw new PatternError('size', `the pattern nests ${things} more than ${MAX_DEPTH} deep`);
}

export function minLengthOf(node: Node): number {
  switch (node.kind) {
    case 'set':
      return 1;
    case 'sequence':
      return node.terms.reduce((total, term) => total + minLengthOf(term), 0);
    case 'choice':
      return node.branches.reduce((least, branch) => Math.min(least, minLengthOf(branch)), Infinity);
    case 'capture':
      return minLengthOf(node.body);
    case 'repeat':
      // A count may be infinite, and its product with zero is not a number.
      return node.min * minLengthOf(node.body) || 0;
    default:
      return 0;
  }
}
