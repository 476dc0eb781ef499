// Searches for inputs that take more time or memory than the library promises.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { type Finding, Findings, isPast } from './findings.js';
import { inputOf } from './inputs/candidate.js';
import { search } from './search.js';
import { LARGE, measure } from './targets.js';

const REPLAY_PATIENCE = 30_000;

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    minutes: { type: 'string', default: '5' },
    library: { type: 'string' },
    out: { type: 'string' },
    replay: { type: 'string' },
  },
});
const library = values.library ?? fileURLToPath(new URL('../../..', import.meta.url));

async function replay(file: string): Promise<boolean> {
  const { candidate }: Finding = JSON.parse(readFileSync(file, 'utf8'));
  const input = inputOf(candidate, LARGE);
  if (input === undefined) throw new Error(`${file} expands to more than 1 MB`);
  const readings = await measure(library, input, REPLAY_PATIENCE);
  for (const reading of readings)
    console.log(
      `${isPast(reading) ? 'Past' : 'Within'} the target for ${reading.target}: ${reading.description}`,
    );
  return readings.some(isPast);
}

async function explore(seed: number, minutes: number): Promise<boolean> {
  if (!Number.isInteger(seed) || !(minutes > 0))
    throw new Error('--seed takes an integer, and --minutes a positive number');
  const findings = new Findings(library, values.out);
  const tried = await search(seed, minutes, library, findings);
  console.log(`\nSeed ${seed}, ${minutes} min: ${tried} candidates tried, ${findings.summary()}`);
  return findings.count > 0;
}

const failed = await (values.replay
  ? replay(values.replay)
  : explore(Number(values.seed), Number(values.minutes)));
process.exitCode = failed ? 1 : 0;
