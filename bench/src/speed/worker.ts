// One validator on one workload, with all its schemas loaded at once, as in an application.

import { measure } from 'mitata';
import { type Judge, VALIDATORS } from '../validators.js';
import type { Ready, Turn } from './contestant.js';
import { type Case, WORKLOADS, type WorkloadName } from './workloads.js';

const [validatorName, workloadName] = process.argv.slice(2);
const workload = WORKLOADS[workloadName as WorkloadName];
const compile = await VALIDATORS[validatorName]();
const cases = workload.cases();

/** Short, since this machine's speed may change at any moment, and the best of many turns is kept. */
const TURN = { min_cpu_time: 4e6, min_samples: 1, warmup_samples: 0, gc: false };
const INSTANCES_PER_SAMPLE = 200;
const WARM_UP_MS = 2_000;
let copies = 0;

/** Each copy differs, so that no validator can answer from a cache of schemas. */
function freshSchema({ schema }: Case): Case['schema'] {
  return JSON.parse(JSON.stringify({ ...schema, description: `copy ${copies++}` }));
}

function countPasses(judge: Judge, instances: readonly unknown[], rounds: number): number {
  let passes = 0;
  for (let round = 0; round < rounds; round++) {
    for (let index = 0; index < instances.length; index++) if (judge(instances[index])) passes++;
  }
  return passes;
}

/** The compiled schema, if the validator gets all its verdicts right. */
async function qualify(testCase: Case): Promise<Judge | undefined> {
  const { instances, valid, schemas } = testCase;
  try {
    const judge = await compile(freshSchema(testCase), { ...workload, schemas });
    return countPasses(judge, instances, 1) === (valid ? instances.length : 0) ? judge : undefined;
  } catch {
    return undefined;
  }
}

async function warm(judge: Judge, { instances }: Case): Promise<number> {
  const rounds = Math.ceil(INSTANCES_PER_SAMPLE / instances.length);
  const { min } = await measure(() => countPasses(judge, instances, rounds), TURN);
  return min / rounds / instances.length;
}

async function cold(testCase: Case): Promise<number> {
  const { min } = await measure(function* () {
    yield {
      0: () => freshSchema(testCase),
      bench: async (schema: Case['schema']) =>
        (await compile(schema, { ...workload, schemas: testCase.schemas }))(testCase.instances[0]),
    };
  }, TURN);
  return min;
}

function heapUsed(): number {
  for (let pass = 0; pass < 3; pass++) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Bytes kept alive for each further validator, with its schema, once it has judged all its instances. */
async function heapPerValidator(): Promise<number> {
  const before = heapUsed();
  const kept: (Judge | undefined)[] = [];
  for (let copy = 0; copy < 3; copy++) for (const testCase of cases) kept.push(await qualify(testCase));
  return (heapUsed() - before) / kept.filter(Boolean).length;
}

const judges: (Judge | undefined)[] = [];
for (const testCase of cases) judges.push(await qualify(testCase));
for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
  for (const [index, judge] of judges.entries()) if (judge) countPasses(judge, cases[index].instances, 3);
}

process.on('message', async ({ kind, index }: Turn) => {
  if (kind === 'heap') process.send?.(await heapPerValidator());
  else
    process.send?.(await (kind === 'cold' ? cold(cases[index]) : warm(judges[index] as Judge, cases[index])));
});
process.send?.(
  cases.map(({ name }, index) => ({ name, isRight: judges[index] !== undefined })) satisfies Ready,
);
