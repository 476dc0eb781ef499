import { Elites } from './elites.js';
import type { Findings } from './findings.js';
import { shrunk } from './inputs/enlarge.js';
import { SEEDS } from './inputs/seeds.js';
import { mutate } from './mutation/mutate.js';
import { type Goal, probe, TINY } from './probe.js';
import { Pursuit } from './pursuit.js';
import { Random } from './random.js';
import { SMALL } from './targets.js';
import { Sandbox } from './trial/sandbox.js';

/** Weighing takes garbage collections, so few candidates are weighed. */
const SHARE_FOR_MEMORY = 0.07;
/** Of the time so far, what may have gone to scaling up and confirming. */
const SHARE_FOR_PURSUIT = 0.55;
const WORTH_PURSUING: Readonly<Record<Goal, number>> = { time: 0.9, memory: 0.7 };

/** Breeds candidates and pursues the best until the time is up. Gives the number tried. */
export async function search(
  seed: number,
  minutes: number,
  library: string,
  findings: Findings,
): Promise<number> {
  const random = new Random(seed);
  const elites = new Elites();
  // Forced collections undo the engine's optimisations, so weighing has a process of its own.
  const sandboxes: Record<Goal, Sandbox> = { time: new Sandbox(library), memory: new Sandbox(library) };
  const pursuit = new Pursuit(sandboxes, findings);
  const accidents = new Set<string>();

  async function breed(goal: Goal): Promise<void> {
    const parent = random.chance(0.75)
      ? elites.parent(random.chance(0.2) ? 'time' : goal, random)
      : undefined;
    const child = mutate(parent?.candidate ?? mutate(random.pick(SEEDS), random), random);
    // What a validator keeps adds up over calls.
    child.sizes.rounds = random.pick(goal === 'time' ? [1, 1, 1, 1, 3] : [1, 4, 12]);
    const candidate = shrunk(child, random.chance(0.3) ? SMALL : TINY.maxBytes);
    const first = await probe(sandboxes[goal], candidate, goal, TINY);
    if (first?.accident !== undefined && !accidents.has(first.accident)) {
      accidents.add(first.accident);
      await findings.confirm(candidate, first.accident);
    }
    if (first === undefined || !elites.wouldKeep(first)) return;
    // A run may include a collection, or the engine's compiling, so the lower of two counts.
    const second = await probe(sandboxes[goal], candidate, goal, TINY);
    elites.offer(second && second.score < first.score ? second : first);
  }

  const start = Date.now();
  const duration = minutes * 60_000;
  let tried = 0;
  let turn = 0;
  // The first elites are not worth pursuing.
  let pursuing = duration / 10;
  for (let elapsed = 0; elapsed < duration; elapsed = Date.now() - start) {
    const isDue = pursuing < SHARE_FOR_PURSUIT * elapsed;
    const goal = isDue && turn++ % 4 === 3 ? 'memory' : 'time';
    const elite = isDue && elites.promote(goal, WORTH_PURSUING[goal]);
    if (elite) {
      await pursuit.pursue(elite);
      pursuing += Date.now() - start - elapsed;
    } else {
      await breed(random.chance(SHARE_FOR_MEMORY) ? 'memory' : 'time');
      tried++;
    }
  }
  for (const sandbox of Object.values(sandboxes)) sandbox.close();
  return tried;
}
