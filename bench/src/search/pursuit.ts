import type { Findings } from './findings.js';
import { type Candidate, inputOf, sizesInUse } from './inputs/candidate.js';
import { enlarged, LIST_SIZE, listed, measuresSchema, padded, scaled } from './inputs/enlarge.js';
import { type Goal, MEDIUM, type Probe, probe, trialAt } from './probe.js';
import { LARGE, SMALL } from './targets.js';
import type { Sandbox } from './trial/sandbox.js';

/** The milliseconds or bytes to scale up for: well past the targets, but short of the limits that refuse at once. */
const AIM: Readonly<Record<Goal, number>> = { time: 16_000, memory: 100 * LARGE };
const BLIND_FACTOR = 16;

interface Growth {
  /** The candidate, with the sizes that add no cost cut down. */
  readonly best: Probe;
  /** The sizes that the cost grows with. */
  readonly names: readonly string[];
  /** The power of their common factor that it grows with. */
  readonly exponent: number;
}

/** Scales promising candidates up, first in a larger model and then to full size. */
export class Pursuit {
  /** For each cause, the best score that has been confirmed in vain. */
  readonly #attempted = new Map<string, number>();

  constructor(
    private readonly sandboxes: Readonly<Record<Goal, Sandbox>>,
    private readonly findings: Findings,
  ) {}

  async pursue(elite: Probe): Promise<void> {
    const { goal, candidate, score } = elite;
    const cause = goal === 'time' ? await this.#hotSpot(candidate) : candidate.feature;
    const attempt = `${cause} ${elite.small}`;
    if (this.findings.has(cause) || score < 1.25 * (this.#attempted.get(attempt) ?? 0)) return;
    this.#attempted.set(attempt, score);

    const growth = await this.#growth(elite);
    if (growth.best.score < 0.5) return;
    for (const variant of fullSizes(elite, growth)) {
      const ratio = await this.findings.confirm(variant, cause);
      if (ratio > 1) return;
    }
  }

  /** Tries each size larger and, failing that, smaller, to learn what the cost depends on. */
  async #growth(elite: Probe): Promise<Growth> {
    const rate = (candidate: Candidate): Promise<Probe | undefined> =>
      probe(this.sandboxes[elite.goal], candidate, elite.goal, MEDIUM);
    let best = (await rate(elite.candidate)) ?? elite;
    let exponent = 0;
    const names: string[] = [];
    for (const name of [...sizesInUse(elite.candidate), ...(elite.goal === 'memory' ? ['rounds'] : [])]) {
      const larger = best.score < 3 ? await rate(scaled(best.candidate, [name], 3)) : undefined;
      const hasGrown = larger !== undefined && larger.score > 1.3 * best.score;
      const smaller = hasGrown ? best : await rate(scaled(best.candidate, [name], 1 / 3));
      if (hasGrown) best = larger;
      if (smaller === undefined) continue;
      if (best.cost > 1.5 * smaller.cost) {
        names.push(name);
        exponent += Math.min(3, Math.log(best.cost / Math.max(smaller.cost, 1e-3)) / Math.log(3));
      } else if (smaller.score > best.score) best = smaller;
    }
    return { best, names, exponent };
  }

  async #hotSpot(candidate: Candidate): Promise<string> {
    const input = inputOf(candidate, MEDIUM.maxBytes);
    const outcome = input && (await this.sandboxes.time.run({ ...trialAt(MEDIUM, input), profile: true }));
    return outcome?.hotSpot ?? `${candidate.methods.at(-1)}`;
  }
}

function* fullSizes(
  { goal, small, candidate }: Probe,
  { best, names, exponent }: Growth,
): Generator<Candidate> {
  const shortfall = AIM[goal] / best.cost;
  const factor = names.length === 0 ? BLIND_FACTOR : Math.min(1_000, shortfall ** (1 / exponent));
  if (goal === 'memory') {
    yield enlarged(best.candidate, names, LARGE / 2, factor);
    yield enlarged(best.candidate, ['rounds'], LARGE / 2, shortfall);
    return;
  }
  // Where no size matters the model's budget was spent, and any of them may be what uses up the real one.
  const growing = names.length > 0 ? names : sizesInUse(best.candidate);
  if (small) yield enlarged(candidate, growing, SMALL, factor);
  // The rest of the room is for the padding.
  yield padded(enlarged(best.candidate, growing, 0.7 * LARGE, factor), LARGE);
  if (!measuresSchema(candidate))
    yield padded(enlarged(listed(best.candidate), [LIST_SIZE], 0.7 * LARGE, shortfall), LARGE);
}
