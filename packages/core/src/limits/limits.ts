import { brand } from './brand.js';

/** Bounds on the work for one schema or instance. Each is a positive number, or `Infinity` for none. */
export interface Limits {
  /** Steps of work, each about 10 ns, that any call may take. */
  steps: number;
  /** Further steps for each value, and each 16 characters, of the input. */
  stepsPerValue: number;
  /** The time that one call may take. There is no deadline if absent. */
  milliseconds?: number;
  /** Subschemas inside one another, in a document or during evaluation. */
  depth: number;
  /** Subschemas in one document, and in one validator. */
  subschemas: number;
  /** Calls to `retrieve` in one compilation. */
  documents: number;
  /** Characters in a URI, without its fragment. */
  uriLength: number;
  /** Characters in a pattern, and instructions in its matcher. */
  patternSize: number;
  /** Characters, roughly, in the errors, annotations or output of one call. */
  outputSize: number;
}

export const DEFAULT_LIMITS: Readonly<Required<Limits>> = {
  steps: 20_000_000,
  stepsPerValue: 200,
  milliseconds: Infinity,
  depth: 5_000,
  subschemas: 250_000,
  documents: 1_000,
  uriLength: 8_000,
  patternSize: 1_000_000,
  outputSize: 50_000_000,
};

/** The work was stopped before it had an answer. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
  /** The member of the `limits` option that was reached. */
  readonly limit: keyof Limits;

  static {
    brand(LimitError, 'LimitError');
  }

  constructor(limit: keyof Limits, message: string) {
    super(message);
    this.limit = limit;
  }
}

export function exceeded(limit: keyof Limits, limits: Limits, problem: string): LimitError {
  return new LimitError(
    limit,
    `${problem}; raise limits.${limit} (now ${limits[limit]}) if you trust the input`,
  );
}

/** Whether an error says that the call is out of steps or of time, so that no other work may take its place. */
export function endsTheCall(error: unknown): boolean {
  return error instanceof LimitError && (error.limit === 'steps' || error.limit === 'milliseconds');
}
