import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { markdownTable } from '../markdown.js';
import { VALIDATORS } from '../validators.js';
import { drawChart } from './chart.js';
import { Contestant, geometricMean, race, ratios } from './contestant.js';
import { WORKLOADS, type WorkloadName } from './workloads.js';

const CHART = new URL('../../../docs/benchmarks.svg', import.meta.url);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '8' }, 'ajv-only': { type: 'boolean' } },
});
const rounds = Number(values.rounds);
const chosen = (positionals.length > 0 ? positionals : Object.keys(WORKLOADS)) as WorkloadName[];
const figure = (value: number): string => value.toFixed(2);

async function start(names: readonly string[], workload: WorkloadName): Promise<Contestant[]> {
  const contestants: Contestant[] = [];
  for (const name of names) contestants.push(await Contestant.start(name, workload));
  return contestants;
}

async function compareOnCorpus(): Promise<void> {
  const contestants = await start(
    Object.keys(VALIDATORS).slice(0, values['ajv-only'] ? 2 : undefined),
    'corpus',
  );
  const [ours, ajv] = contestants;
  await race(contestants, 'warm', rounds);
  await race(contestants, 'cold', Math.ceil(rounds / 2));

  const mean = (contestant: Contestant, kind: 'cold' | 'warm'): number =>
    geometricMean(ratios(contestant, ajv, kind));
  const rows: string[][] = [];
  for (const contestant of contestants) {
    const { name, best, cases } = contestant;
    const heap = `${Math.round((await contestant.heapPerValidator()) / 1024)} KB`;
    rows.push([
      name,
      figure(mean(contestant, 'cold')),
      figure(mean(contestant, 'warm')),
      heap,
      `${best.warm.size} of ${cases.length}`,
    ]);
    contestant.stop();
  }
  console.log(
    `${markdownTable(['', 'Compile and first verdict', 'Warm', 'Heap per validator', 'Schemas right'], rows)}\n`,
  );

  if (ours.best.warm.size + ajv.best.warm.size < 2 * ours.cases.length)
    throw new Error('schemarena and Ajv must get every verdict right');
  const [cold, warm] = [ratios(ours, ajv, 'cold'), ratios(ours, ajv, 'warm')];
  const perSchema = ours.cases.map(({ name }, index) => [
    name,
    figure(cold[index]),
    figure(warm[index]),
    `${Math.round(ours.best.warm.get(index) ?? 0)} ns`,
  ]);
  console.log(`${markdownTable(['Schema', 'Cold', 'Warm', 'Per document'], perSchema)}\n`);

  const againstFastest = Math.max(
    ...contestants.slice(1).map((peer) => geometricMean(ratios(ours, peer, 'warm'))),
  );
  const targets: [string, number, number][] = [
    ['Compile and first verdict, against Ajv', mean(ours, 'cold'), 0.15],
    ['Warm, against Ajv', mean(ours, 'warm'), 0.4],
    ['Warm, against the fastest peer', againstFastest, 0.8],
    ['Warm, on the worst schema, against Ajv', Math.max(...warm), 3],
  ];
  const verdicts = targets.map(([title, value, target]) => [
    title,
    figure(value),
    figure(target),
    value <= target ? 'met' : 'missed',
  ]);
  console.log(`${markdownTable(['Target', 'Measured', 'At most', ''], verdicts)}\n`);

  if (values['ajv-only']) return;
  const across = (kind: 'cold' | 'warm') =>
    contestants
      .map((contestant) => ({
        label: contestant.name,
        ratio: mean(contestant, kind),
        isOurs: contestant === ours,
      }))
      .sort((a, b) => a.ratio - b.ratio);
  const bySchema = ours.cases
    .map(({ name }, index) => ({ label: name, ratio: warm[index], isOurs: true }))
    .sort((a, b) => a.ratio - b.ratio);
  writeFileSync(
    CHART,
    drawChart([
      { title: 'Compile and first verdict', bars: across('cold') },
      { title: 'Warm, per document', bars: across('warm') },
      { title: 'schemarena warm, by schema', bars: bySchema },
    ]),
  );
}

async function compareWithAjv(workload: WorkloadName): Promise<string[]> {
  const [ours, ajv] = await start(['schemarena', 'Ajv'], workload);
  // Some documents are valid only while formats annotate, and then both reject them.
  const wrong = ours.cases.find(({ isRight }, index) => !isRight && ajv.cases[index].isRight);
  if (wrong) throw new Error(`schemarena gets a verdict of ${wrong.name} wrong`);
  await race([ours, ajv], 'warm', Math.ceil(rounds / 2));
  ours.stop();
  ajv.stop();
  const all = ratios(ours, ajv, 'warm');
  return [WORKLOADS[workload].title, figure(geometricMean(all)), figure(Math.max(...all)), `${all.length}`];
}

const unknown = chosen.find((name) => !Object.hasOwn(WORKLOADS, name));
if (unknown !== undefined)
  throw new Error(`there is no workload "${unknown}"; choose from ${Object.keys(WORKLOADS).join(', ')}`);

console.log(
  `Time relative to Ajv. Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model.trim()}\n`,
);
if (chosen.includes('corpus')) await compareOnCorpus();
const others: string[][] = [];
for (const workload of chosen) if (workload !== 'corpus') others.push(await compareWithAjv(workload));
if (others.length > 0) console.log(markdownTable(['Workload', 'Warm', 'Worst schema', 'Schemas'], others));
