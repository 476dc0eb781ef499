import type { Goal, Probe } from './probe.js';
import type { Random } from './random.js';

/** Methods that share most of their code compete for one place. */
function familyOf({ candidate }: Probe): string {
  const method = candidate.methods[candidate.methods.length - 1];
  if (['validate', 'assert', '~standard'].includes(method)) return 'errors';
  return method === 'output flag' ? 'isValid' : method.split(' ')[0];
}

const traitsOf = (probe: Probe): string[] => [probe.candidate.feature, familyOf(probe)];
const nichesOf = (probe: Probe): string[] =>
  traitsOf(probe).map((trait) => `${probe.goal} ${probe.small} ${trait}`);

/** Among near equals, the shorter recipe wins. */
const merit = ({ score, candidate }: Probe): number => score / (2_000 + JSON.stringify(candidate).length);

/** For each goal and class of size, the best candidate of each feature and of each family of methods. */
export class Elites {
  readonly #best = new Map<string, Probe>();
  readonly #promoted = new WeakSet<Probe>();
  readonly #promotions = new Map<string, number>();

  wouldKeep(probe: Probe): boolean {
    return this.#nichesWon(probe).length > 0;
  }

  offer(probe: Probe): void {
    for (const niche of this.#nichesWon(probe)) this.#best.set(niche, probe);
  }

  /** The better of two random elites. */
  parent(goal: Goal, random: Random): Probe | undefined {
    const elites = [...this.#best.values()].filter((probe) => probe.goal === goal);
    return [random.pick(elites), random.pick(elites)].sort((a, b) => b.score - a.score)[0];
  }

  /** The most promising elite that has not had its turn. Features and methods that have had many wait longer. */
  promote(goal: Goal, minimum: number): Probe | undefined {
    const turns = (trait: string): number => this.#promotions.get(`${goal} ${trait}`) ?? 0;
    const promise = (probe: Probe): number =>
      traitsOf(probe).reduce((score, trait) => score / (1 + turns(trait)), probe.score);
    const [chosen] = [...this.#best.values()]
      .filter((probe) => probe.goal === goal && probe.score >= minimum && !this.#promoted.has(probe))
      .sort((a, b) => promise(b) - promise(a));
    if (chosen === undefined) return undefined;
    this.#promoted.add(chosen);
    for (const trait of traitsOf(chosen)) this.#promotions.set(`${goal} ${trait}`, turns(trait) + 1);
    return chosen;
  }

  #nichesWon(probe: Probe): string[] {
    return nichesOf(probe).filter((niche) => {
      const rival = this.#best.get(niche);
      return merit(probe) > (rival === undefined ? 0 : merit(rival));
    });
  }
}
