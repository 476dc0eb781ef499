import type { Problem } from '../problem.js';
import type { Source, Span } from './source.js';

/** Where a value is written, and its name if it is a property. */
export interface Spot {
  readonly value: Span;
  readonly key?: Span;
}

/** One JSON value, with the way back to the text that it was read from. */
export interface Document {
  readonly value: unknown;
  readonly source: Source;
  /** The line on which it starts. */
  readonly line: number;
  /** For each JSON Pointer, the spot of its value, or else of the nearest value around it. */
  locate(pointers: readonly string[]): Spot[];
}

export const SYNTAXES = ['json', 'jsonc', 'jsonl', 'yaml'] as const;
export type Syntax = (typeof SYNTAXES)[number];

/** How files are read. */
export interface Reading {
  /** Overrides the file's extension. */
  readonly syntax?: Syntax;
  /** For a file whose extension does not say. JSON if absent. */
  readonly fallbackSyntax?: Syntax;
  /** The flag that chooses a syntax, for remedies. */
  readonly syntaxFlag: string;
  /** For files that do not mark their own. UTF-8 if absent. */
  readonly encoding?: string;
  /** Whether JSON may have comments and trailing commas. */
  readonly comments: boolean;
  /** What becomes of a number that a double cannot tell from its neighbours. */
  readonly inexactNumbers: 'refuse' | 'warn' | 'round';
  /** Megabytes in a file, or in a line of JSON Lines. `MAX_SIZE` if absent. */
  readonly maxSize?: number;
  warn(problem: Problem): void;
}
