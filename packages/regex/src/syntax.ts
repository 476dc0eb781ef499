import type { CharacterSet } from './character-set.js';

export type Anchor = '^' | '$' | 'b' | 'B';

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
  /** Capturing groups are numbered from 0, so `\1` refers to group 0. */
  groupCount: number;
  hasBackreference: boolean;
}
