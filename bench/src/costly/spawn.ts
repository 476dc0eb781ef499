import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Outcome } from './trial.js';

/** The arguments that make Node run a script of this folder with 256 MB of heap. */
export function cappedScript(name: string): string[] {
  return ['--max-old-space-size=256', '--expose-gc', fileURLToPath(new URL(name, import.meta.url))];
}

/** What a script prints as JSON, or the reason why it printed nothing. */
export function reportOf<Report>(
  name: string,
  parameters: readonly (string | number)[],
  timeout: number,
): Report | { outcome: Outcome } {
  const { status, stdout, error } = spawnSync(
    process.execPath,
    [...cappedScript(name), ...parameters.map(String)],
    {
      timeout,
      killSignal: 'SIGKILL',
      encoding: 'utf8',
    },
  );
  return status === 0 ? JSON.parse(stdout) : { outcome: error ? 'timed out' : 'crashed' };
}
