// What the search and its child process say to each other.

import type { Limits, Options } from 'schemarena';
import type { Method } from './methods.js';

export interface Settings
  extends Pick<Options, 'defaultDialect' | 'formats' | 'content' | 'strict' | 'maxErrors' | 'baseUri'> {
  /** Hands the documents over through `retrieve`, not `schemas`. */
  retrieve?: boolean;
  /** Adds the optional vocabularies. */
  extended?: boolean;
}

export interface Input {
  /** The JSON of `[schema, documents, reference]`. */
  readonly source: string;
  /** The JSON of each round's instance. */
  readonly instances: readonly string[];
  readonly settings: Settings;
  readonly methods: readonly Method[];
  readonly schemaBytes: number;
  /** Those of the largest instance. */
  readonly instanceBytes: number;
}

export interface Trial {
  readonly input: Input;
  readonly limits?: Partial<Limits>;
  /** Wall time, in milliseconds, after which the calls are cut short. It only guards against hangs. */
  readonly patience: number;
  readonly weigh?: boolean;
  readonly profile?: boolean;
}

export interface Outcome {
  /** The CPU milliseconds of the slowest call of each name. */
  readonly times: Readonly<Record<string, number>>;
  /** Whether the calls were cut short, which makes the figures lower bounds. */
  readonly unfinished?: boolean;
  /** A crash, or an exception that the library does not promise. */
  readonly accident?: string;
  /** The bytes that the validator kept, if it was weighed. */
  readonly kept?: number;
  /** The library's busiest file, if it was profiled. */
  readonly hotSpot?: string;
}
