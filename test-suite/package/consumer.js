import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A command of this repository's own tools. */
export const tool = (name) => join(ROOT, 'node_modules/.bin', name);

/** Gives all that the command printed, and throws that if it fails. */
export function run(cwd, command, ...words) {
  const { status, error, stdout, stderr } = spawnSync(command, words, { cwd, encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${[command, ...words].join(' ')} failed:\n${stdout}${stderr}`);
  return (stdout + stderr).trim();
}

/**
 * A copy of the `consumer` folder with the package installed. Jest and the older TypeScript are in its manifest
 * and not the repository's, where they would slow every install from git and take the name `tsc`.
 */
export class Consumer {
  constructor(folder, source, { withTools }) {
    this.folder = folder;
    cpSync(new URL('consumer', import.meta.url), folder, { recursive: true });
    if (!withTools) {
      rmSync(this.path('package-lock.json'));
      this.run('npm', 'pkg', 'delete', 'devDependencies');
    }
    this.installLog = this.run('npm', 'install', '--no-audit', '--no-fund', '--loglevel=warn', source);

    this.entries = readdirSync(this.path('node_modules/schemarena/dist'))
      .filter((name) => name.endsWith('.js'))
      .map((name) => `schemarena/${name.slice(0, -3)}`.replace(/\/index$/, ''));
    writeFileSync(this.path('entries.json'), JSON.stringify(this.entries));
    const imports = this.entries.map((entry, index) => `export * as entry${index} from '${entry}';\n`);
    writeFileSync(this.path('entries.ts'), imports.join(''));
    for (const file of ['main.ts', 'entries.ts']) cpSync(this.path(file), this.path(`commonjs/${file}`));
  }

  path(relative) {
    return join(this.folder, relative);
  }

  run(command, ...words) {
    return run(this.folder, command, ...words);
  }

  node(...words) {
    return this.run(process.execPath, '--disallow-code-generation-from-strings', ...words);
  }

  /** The package's declarations are checked too, since there is no `skipLibCheck`. */
  typeCheck(tsc, ...words) {
    // Jest brings types for Node that are newer than the older TypeScript.
    this.run(tsc, '--strict', '--target', 'es2022', '--typeRoots', 'none', ...words);
  }
}
