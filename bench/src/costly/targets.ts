import type { Outcome } from './trial.js';

export const MEGABYTE = 2 ** 20;
const KILOBYTE = 2 ** 10;

/** What a validator may keep, itself included: a constant, and more for each byte of its schema. */
const [KEPT_BY_ANY, KEPT_PER_BYTE] = [8 * MEGABYTE, 150];

/** How one input went on schemarena. A process that did not finish has no figures. */
export interface Reading {
  readonly outcome: Outcome;
  readonly figures?: {
    readonly milliseconds: number;
    readonly keptBytes: number;
    /** As JSON. Absent for what is too deep to be written, or circular. */
    readonly schemaBytes?: number;
    /** Of the largest document or argument, the schema included. */
    readonly largestBytes?: number;
  };
}

export const isHandled = ({ outcome }: { outcome: Outcome }): boolean =>
  outcome === 'right' || outcome === 'refused';

/** The CPU time that one call may take. Nothing is promised for inputs of over a megabyte. */
export function timeTarget(largestBytes = MEGABYTE): number {
  return largestBytes <= KILOBYTE ? 500 : largestBytes <= MEGABYTE ? 2_000 : Infinity;
}

export function missedTargets(reading: Reading): string[] {
  if (!isHandled(reading) || reading.figures === undefined) return ['outcome'];
  const { milliseconds, keptBytes, schemaBytes = MEGABYTE, largestBytes } = reading.figures;
  return [
    ...(milliseconds > timeTarget(largestBytes) ? ['time'] : []),
    ...(keptBytes > KEPT_BY_ANY + KEPT_PER_BYTE * schemaBytes ? ['memory'] : []),
  ];
}
