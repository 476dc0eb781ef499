import { type Candidate, inputOf } from './inputs/candidate.js';
import { isSmall, memoryAllowance } from './targets.js';
import type { Sandbox } from './trial/sandbox.js';
import type { Input, Trial } from './trial/trial.js';

export type Goal = 'time' | 'memory';

/** A model of the real limits, small enough to try many candidates. */
export interface Scale {
  readonly steps: number;
  readonly maxBytes: number;
  readonly patience: number;
}

export const TINY: Scale = { steps: 400_000, maxBytes: 24_000, patience: 150 };
export const MEDIUM: Scale = { steps: 2_000_000, maxBytes: 128_000, patience: 600 };

/** A padded megabyte buys 125 million steps, which have 2 s. */
const MILLISECONDS_PER_STEP = 16e-6;
/** Work that is linear in the input needs no charge. This also covers the steps that values buy in a model. */
const MILLISECONDS_PER_SCHEMA_BYTE = 1e-3;
const MILLISECONDS_PER_INSTANCE_BYTE = 3e-4;
/** For what any call may do once, such as assembling a dialect. */
const FIXED_MILLISECONDS = 8;
const STEPS_PER_VALUE = 20;

export interface Probe {
  readonly candidate: Candidate;
  readonly goal: Goal;
  /** The time or memory taken, divided by what the model allows. */
  readonly score: number;
  readonly small: boolean;
  /** The milliseconds or bytes taken. */
  readonly cost: number;
  readonly accident?: string;
}

export function trialAt({ steps, patience }: Scale, input: Input): Trial {
  return { input, patience, limits: { steps, stepsPerValue: STEPS_PER_VALUE, outputSize: steps / 2 } };
}

/** Scores a candidate under a small budget, where a long call means work that is charged too little. */
export async function probe(
  sandbox: Sandbox,
  candidate: Candidate,
  goal: Goal,
  scale: Scale,
): Promise<Probe | undefined> {
  const input = inputOf(candidate, scale.maxBytes);
  if (input === undefined) return undefined;
  const {
    times,
    kept = 0,
    accident,
  } = await sandbox.run({ ...trialAt(scale, input), weigh: goal === 'memory' });

  // Otherwise one slow compilation would be the best candidate for every method.
  const { compile = 0, ...others } = times;
  const time = candidate.methods.includes('compile') ? compile : Math.max(0, ...Object.values(others));
  const allowed =
    FIXED_MILLISECONDS +
    scale.steps * MILLISECONDS_PER_STEP +
    input.schemaBytes * MILLISECONDS_PER_SCHEMA_BYTE +
    input.instanceBytes * MILLISECONDS_PER_INSTANCE_BYTE;
  const score = goal === 'time' ? time / allowed : kept / memoryAllowance(input, scale.steps / 2);
  return { candidate, goal, score, cost: goal === 'time' ? time : kept, small: isSmall(input), accident };
}
