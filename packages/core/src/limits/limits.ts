import { LimitError, SchemaError } from '../errors.js';
import { show } from '../wording/show.js';
import { didYouMean, nearest } from '../wording/suggest.js';

/** Bounds on the work for one schema or instance. Each is a positive number, or `Infinity` for none. */
export interface Limits {
  /** Steps of work, each about 10 ns, that any call may take. */
  steps: number;
  /** Further steps for each value, and each 16 characters, of the input. */
  stepsPerValue: number;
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

const DEFAULT_LIMITS: Readonly<Limits> = {
  steps: 20_000_000,
  stepsPerValue: 200,
  depth: 5_000,
  subschemas: 250_000,
  documents: 1_000,
  uriLength: 8_000,
  patternSize: 1_000_000,
  outputSize: 50_000_000,
};

export function withDefaultLimits(given: Partial<Limits> | undefined): Readonly<Limits> {
  if (given === undefined) return DEFAULT_LIMITS;
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) {
      const hint = didYouMean(nearest(name, Object.keys(limits)));
      throw new SchemaError('invalid-option', `there is no limit named ${show(name)}${hint}`);
    }
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value > 0)) {
      throw new SchemaError('invalid-option', `limits.${name} must be a positive number, not ${show(value)}`);
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

export function exceeded(limit: keyof Limits, limits: Limits, problem: string): LimitError {
  return new LimitError(
    limit,
    `${problem}; raise limits.${limit} (now ${limits[limit]}) if you trust the input`,
  );
}
