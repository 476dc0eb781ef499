import { Sandbox } from './trial/sandbox.js';
import type { Input, Outcome } from './trial/trial.js';

export const SMALL = 1_024;
export const LARGE = 1_024 * 1_024;

export const TARGETS = ['time at 1 KB', 'time at 1 MB', 'memory', 'accident'] as const;
export type Target = (typeof TARGETS)[number];

export interface Reading {
  readonly target: Target;
  /** The figure divided by what the target allows. */
  readonly ratio: number;
  readonly description: string;
}

export const isSmall = ({ schemaBytes, instanceBytes }: Input): boolean =>
  Math.max(schemaBytes, instanceBytes) <= SMALL;

export const memoryAllowance = ({ schemaBytes }: Input, fixed = 8 * LARGE): number =>
  fixed + 150 * schemaBytes;

const timeAllowance = (input: Input): number => (isSmall(input) ? 500 : 2_000);
const megabytes = (bytes: number): string => `${(bytes / LARGE).toFixed(1)} MB`;

/** Runs an input as a user would, with the default limits in a new process, and reads it against the targets. */
export async function measure(
  library: string,
  input: Input,
  patience = input.instances.length > 1 ? 6_000 : 1_000 + 2.5 * timeAllowance(input),
): Promise<Reading[]> {
  const sandbox = new Sandbox(library);
  const outcome = await sandbox.run({ input, patience, weigh: true });
  sandbox.close();
  return readingsOf(input, outcome);
}

function readingsOf(input: Input, { times, kept, accident, unfinished }: Outcome): Reading[] {
  const sizes = `(schema ${input.schemaBytes} B, instance ${input.instanceBytes} B)`;
  if (accident !== undefined)
    return [{ target: 'accident', ratio: Infinity, description: `${accident} ${sizes}` }];
  const [name, time] = Object.entries(times).sort(([, a], [, b]) => b - a)[0];
  const allowed = memoryAllowance(input);
  return [
    {
      target: isSmall(input) ? 'time at 1 KB' : 'time at 1 MB',
      ratio: time / timeAllowance(input),
      description: `${name} took ${unfinished ? 'at least ' : ''}${Math.round(time)} ms ${sizes}`,
    },
    {
      target: 'memory',
      ratio: (kept ?? 0) / allowed,
      description: `kept ${megabytes(kept ?? 0)} of ${megabytes(allowed)} allowed ${sizes}`,
    },
  ];
}
