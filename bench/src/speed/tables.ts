import { markdownTable } from '../markdown.js';
import type { Heat } from './heat.js';
import { WORKLOADS } from './workloads.js';

const figure = (value: number | undefined): string => value?.toFixed(2) ?? '';

const worstOf = ({ schemas }: Heat): number => Math.max(...schemas.map(({ ratio }) => ratio));

function againstTarget(value: number, target: number | undefined): string[] {
  return [figure(value), figure(target), target === undefined ? '' : value <= target ? 'met' : 'missed'];
}

/** Every validator on the two corpora, side by side. */
export function peersTable(corpus: Heat, traffic: Heat): string {
  const rows = corpus.standings.map(({ name, cold, warm, heapBytes = 0, right }, index) => [
    name,
    figure(cold),
    figure(warm),
    figure(traffic.standings[index].warm),
    `${Math.round(heapBytes / 1024)} KB`,
    `${right + traffic.standings[index].right} of ${corpus.schemas.length + traffic.schemas.length}`,
  ]);
  return markdownTable(
    [
      '',
      'Compile and first verdict',
      'Warm, configuration',
      'Warm, traffic',
      'Heap per validator',
      'Schemas right',
    ],
    rows,
  );
}

export function workloadsTable(heats: readonly Heat[]): string {
  const rows = heats.map((heat) => {
    const { title, target } = WORKLOADS[heat.workload];
    return [
      title,
      `${heat.schemas.length}`,
      figure(worstOf(heat)),
      ...againstTarget(heat.standings[0].warm, target),
    ];
  });
  return markdownTable(['Workload', 'Schemas', 'Worst schema', 'Warm', 'At most', ''], rows);
}

export function corpusTargetsTable(corpus: Heat): string {
  const [{ cold = Infinity }, ...peers] = corpus.standings;
  return markdownTable(
    ['On the configuration corpus', 'Measured', 'At most', ''],
    [
      ['Compile and first verdict, against Ajv', ...againstTarget(cold, 0.15)],
      ['Warm, against the fastest peer', ...againstTarget(Math.max(...peers.map(({ lead }) => lead)), 0.8)],
      ['Warm, on the worst schema, against Ajv', ...againstTarget(worstOf(corpus), 3)],
    ],
  );
}

export function schemasTable({ workload, schemas }: Heat): string {
  const rows = schemas.map(({ name, ratio, nanoseconds }) => [
    name,
    figure(ratio),
    `${Math.round(nanoseconds)} ns`,
  ]);
  return markdownTable([WORKLOADS[workload].title, 'Warm', 'Per document'], rows);
}
