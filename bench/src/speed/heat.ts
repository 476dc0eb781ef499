import { Contestant, geometricMean, race, ratios } from './contestant.js';
import { WORKLOADS, type WorkloadName } from './workloads.js';

/** Compiling, and a workload of hundreds of schemas, get this share of the rounds. */
const SHARE_OF_ROUNDS = 1 / 25;
/** So does a peer that takes this many times as long as Ajv by then, or a run would take an hour. */
const OUT_OF_REACH = 3;

/** What one validator did on one workload. Times are geometric means of ratios to Ajv's. */
export interface Standing {
  readonly name: string;
  readonly warm: number;
  /** schemarena's warm time relative to this validator's. */
  readonly lead: number;
  /** How many schemas it gave the expected verdicts for. */
  readonly right: number;
  readonly cold?: number;
  readonly heapBytes?: number;
}

/** The results of one workload. The first standing is schemarena's. */
export interface Heat {
  readonly workload: WorkloadName;
  readonly standings: readonly Standing[];
  /** schemarena's warm time on each schema that Ajv gets right too. */
  readonly schemas: readonly {
    readonly name: string;
    readonly ratio: number;
    readonly nanoseconds: number;
  }[];
}

/** Races schemarena, Ajv and other `peers`. Compiling and the heap are measured on the configuration corpus. */
export async function runHeat(
  workload: WorkloadName,
  peers: readonly string[],
  rounds: number,
): Promise<Heat> {
  const contestants: Contestant[] = [];
  for (const name of ['schemarena', 'Ajv', ...peers])
    contestants.push(await Contestant.start(name, workload));
  const [ours, ajv] = contestants;
  // Some documents are valid only while formats annotate, and then both reject them.
  const wrong = ours.cases.find(({ isRight }, index) => !isRight && ajv.cases[index].isRight);
  if (wrong) throw new Error(`schemarena gets a verdict of ${wrong.name} wrong`);

  const fewRounds = Math.ceil(rounds * SHARE_OF_ROUNDS);
  const isFull = workload === 'corpus';
  await race(contestants, 'warm', fewRounds);
  const isInReach = (contestant: Contestant): boolean =>
    contestant === ours || geometricMean(ratios(contestant, ajv, 'warm')) < OUT_OF_REACH;
  if (!WORKLOADS[workload].isLarge) await race(contestants.filter(isInReach), 'warm', rounds - fewRounds);
  if (isFull) await race(contestants, 'cold', fewRounds);

  const standings: Standing[] = [];
  for (const contestant of contestants) {
    standings.push({
      name: contestant.name,
      warm: geometricMean(ratios(contestant, ajv, 'warm')),
      lead: geometricMean(ratios(ours, contestant, 'warm')),
      right: contestant.best.warm.size,
      ...(isFull && {
        cold: geometricMean(ratios(contestant, ajv, 'cold')),
        heapBytes: await contestant.heapPerValidator(),
      }),
    });
    contestant.stop();
  }
  const schemas = [...ours.best.warm].flatMap(([index, nanoseconds]) => {
    const base = ajv.best.warm.get(index);
    return base === undefined
      ? []
      : [{ name: ours.cases[index].name, ratio: nanoseconds / base, nanoseconds }];
  });
  return { workload, standings, schemas };
}
