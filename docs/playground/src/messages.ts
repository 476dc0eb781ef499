// What the page and its worker say to each other.

import type { OutputFormat } from 'schemarena';

export type Pane = 'schema' | 'document';
export type Output = 'errors' | 'annotations' | OutputFormat;

export interface Request extends Record<Pane, string> {
  readonly dialect: string;
  readonly output: Output;
  readonly formats: boolean;
  readonly strict: boolean;
}

/** Offsets in a pane's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Place {
  readonly pane: Pane;
  readonly label: string;
  /** Absent if the place was not found in the text. */
  readonly span?: Span;
}

export interface Problem {
  readonly message: string;
  /** What is at fault. */
  readonly place?: Place;
  /** The keyword that finds it so. */
  readonly keyword?: Place;
}

export interface Report {
  readonly verdict: 'valid' | 'invalid' | 'undecided';
  readonly summary: string;
  readonly details?: string;
  readonly problems: readonly Problem[];
  /** The chosen output, unless that is the list of errors. */
  readonly json?: string;
}
