// Reads every costly input against the targets, and then compares the peers. Given a word, it only reads the
// inputs that have it in their name or method. `--targets` reads them all and leaves the peers out.

import { spawnSync } from 'node:child_process';
import { markdownTable } from '../markdown.js';
import type { Attempt } from './child.js';
import { COSTLY_INPUTS } from './inputs.js';
import { cappedScript, reportOf } from './spawn.js';
import { isHandled, MEGABYTE, missedTargets, type Reading, timeTarget } from './targets.js';

const CONTESTANTS = ['schemarena', 'Ajv', 'ata-validator (interpreter)', '@cfworker/json-schema'];
/** In milliseconds. A reading may be of many calls. */
const [ATTEMPT_TIMEOUT, READING_TIMEOUT] = [5_000, 30_000];

const inputs = COSTLY_INPUTS.map((input, index) => ({ ...input, index }));

function figureCells({ figures }: Reading): string[] {
  if (figures === undefined) return ['', '', ''];
  const target = timeTarget(figures.largestBytes);
  return [
    `${Math.ceil(figures.milliseconds)} ms`,
    target === Infinity ? 'none' : `${target} ms`,
    `${(figures.keptBytes / MEGABYTE).toFixed(1)} MB`,
  ];
}

function readTargets(word: string): void {
  const chosen = inputs.filter(({ name, method = 'isValid' }) => `${name} ${method}`.includes(word));
  let met = 0;
  const rows = chosen.map(({ name, method = 'isValid', index }) => {
    const reading = reportOf<Reading>('reading.js', [index], READING_TIMEOUT);
    const missed = missedTargets(reading);
    if (missed.length === 0) met++;
    const result = missed.length === 0 ? 'met' : `missed: ${missed.join(', ')}`;
    return [name, method, ...figureCells(reading), reading.outcome, result];
  });
  const header = ['Input', 'Method', 'CPU, slowest call', 'CPU target', 'Kept', 'Outcome', 'Targets'];
  console.log(`${markdownTable(header, rows)}\n\nThe targets are met on ${met} of ${rows.length} inputs.\n`);
  if (met < rows.length) process.exitCode = 1;
}

function cell(result: Attempt): string {
  if (!isHandled(result)) return result.outcome;
  return `${Math.ceil(result.milliseconds ?? 0)} ms${result.outcome === 'refused' ? ', refused' : ''}`;
}

function comparePeers(): void {
  const attempt = (...parameters: [validator: string, index: number, size: number]): Attempt =>
    reportOf<Attempt>('child.js', parameters, ATTEMPT_TIMEOUT);
  const results = inputs
    .filter(({ method }) => method === undefined)
    .map(({ name, size, index }) => ({
      name,
      tenth: attempt('schemarena', index, size / 10),
      attempts: CONTESTANTS.map((validator) => attempt(validator, index, size)),
    }));

  const rows = results.map(({ name, tenth, attempts }) => [name, cell(tenth), ...attempts.map(cell)]);
  const totals = CONTESTANTS.map(
    (_, column) =>
      `${results.filter(({ attempts }) => isHandled(attempts[column])).length} of ${results.length}`,
  );
  const header = ['Input', 'schemarena, a tenth of the size', ...CONTESTANTS];
  console.log(`${markdownTable(header, [...rows, ['Handled', '', ...totals]])}\n`);
}

const [word] = process.argv.slice(2);
readTargets(word === undefined || word === '--targets' ? '' : word);
if (word === undefined) {
  comparePeers();
  spawnSync(process.execPath, cappedScript('churn.js'), { stdio: 'inherit' });
}
