import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { markdownTable } from '../markdown.js';
import type { Attempt } from './child.js';
import { COSTLY_INPUTS } from './inputs.js';

const CONTESTANTS = ['schemarena', 'Ajv', 'ata-validator (interpreter)', '@cfworker/json-schema'];
const CAPS = { timeout: 5_000, killSignal: 'SIGKILL', encoding: 'utf8' } as const;
const HEAP_CAP = '--max-old-space-size=256';

const script = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

function attempt(validator: string, index: number, size: number): Attempt {
  const { status, stdout, error } = spawnSync(
    process.execPath,
    [HEAP_CAP, script('child.js'), validator, `${index}`, `${size}`],
    CAPS,
  );
  return status === 0 ? JSON.parse(stdout) : { outcome: error ? 'timed out' : 'crashed' };
}

const isHandled = ({ outcome }: Attempt): boolean => outcome === 'right' || outcome === 'refused';

function cell(result: Attempt): string {
  if (!isHandled(result)) return result.outcome;
  return `${Math.ceil(result.milliseconds ?? 0)} ms${result.outcome === 'refused' ? ', refused' : ''}`;
}

const results = COSTLY_INPUTS.map(({ name, size }, index) => ({
  name,
  tenth: attempt('schemarena', index, size / 10),
  attempts: CONTESTANTS.map((validator) => attempt(validator, index, size)),
}));

const rows = results.map(({ name, tenth, attempts }) => [name, cell(tenth), ...attempts.map(cell)]);
const totals = CONTESTANTS.map(
  (_, column) =>
    `${results.filter(({ attempts }) => isHandled(attempts[column])).length} of ${results.length}`,
);
console.log(
  `${markdownTable(['Input', 'schemarena, a tenth of the size', ...CONTESTANTS], [...rows, ['Handled', '', ...totals]])}\n`,
);
spawnSync(process.execPath, [HEAP_CAP, '--expose-gc', script('churn.js')], { stdio: 'inherit' });
