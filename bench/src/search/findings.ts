import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Candidate, inputOf } from './inputs/candidate.js';
import { LARGE, measure, type Reading, TARGETS, type Target } from './targets.js';

/** What a finding's file holds. */
export interface Finding extends Reading {
  /** Tells it from other findings: the busiest file, the feature that keeps memory, or the accident. */
  readonly cause: string;
  readonly candidate: Candidate;
}

/** Confirms candidates against the targets, and keeps one finding for each cause. */
export class Findings {
  readonly #found = new Set<string>();
  readonly #worst = new Map<Target, Reading>();
  #confirmations = 0;

  constructor(
    private readonly library: string,
    private readonly directory: string | undefined,
  ) {}

  get count(): number {
    return this.#found.size;
  }

  has(cause: string): boolean {
    return this.#found.has(cause);
  }

  /** Gives the nearest that the candidate came to a target, as a ratio. */
  async confirm(candidate: Candidate, cause: string): Promise<number> {
    const input = inputOf(candidate, LARGE);
    if (input === undefined) return 0;
    this.#confirmations++;
    let readings = await measure(this.library, input);
    if (readings.some(isPast)) {
      // The machine may be noisy, so the milder of two runs counts.
      const second = await measure(this.library, input);
      readings = second.flatMap((again) =>
        readings
          .filter(({ target }) => target === again.target)
          .map((once) => (once.ratio < again.ratio ? once : again)),
      );
    }
    for (const reading of readings) {
      if (reading.ratio > (this.#worst.get(reading.target)?.ratio ?? 0))
        this.#worst.set(reading.target, reading);
      if (isPast(reading)) this.#record({ ...reading, cause, candidate });
    }
    return Math.max(0, ...readings.map(({ ratio }) => ratio));
  }

  summary(): string {
    const worst = TARGETS.map(
      (target) => `Worst ${target}: ${this.#worst.get(target)?.description ?? 'none'}`,
    );
    return [`${this.#confirmations} confirmations run, ${this.count} findings`, ...worst].join('\n');
  }

  #record(finding: Finding): void {
    const { target, cause, description } = finding;
    if (this.has(cause)) return;
    this.#found.add(cause);
    console.log(`${this.count}. ${target}, ${cause}: ${description}`);
    if (this.directory === undefined) {
      console.log(JSON.stringify(finding));
      return;
    }
    mkdirSync(this.directory, { recursive: true });
    const name = `${target} ${cause}`.replace(/\W+/g, '-').slice(0, 80).toLowerCase();
    writeFileSync(join(this.directory, `${name}.json`), `${JSON.stringify(finding, undefined, 2)}\n`);
  }
}

export const isPast = ({ ratio }: Reading): boolean => ratio > 1;
