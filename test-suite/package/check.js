// Checks the package as users get it: from a tarball and from a git URL, installed into an empty project.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { checkSizes } from './sizes.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'schemarena-package-'));

const tool = (name) => join(ROOT, 'node_modules/.bin', name);
const run = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });

/** Installs the package into a copy of the consumer project, and uses it there. */
function tryInstalled(name, source) {
  console.log(`\nInstalled from a ${name}:`);
  const project = join(scratch, name.replace(' ', '-'));
  cpSync(new URL('consumer', import.meta.url), project, { recursive: true });
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', source);

  const strictly = ['--strict', '--target', 'es2022', 'main.ts'];
  run(project, tool('tsc'), ...strictly, '--module', 'preserve', '--moduleResolution', 'bundler', '--noEmit');
  run(project, tool('tsc'), ...strictly, '--module', 'nodenext');
  run(project, process.execPath, '--disallow-code-generation-from-strings', 'main.js');
  run(
    project,
    join(project, 'node_modules/.bin/schemarena'),
    'validate',
    'package.schema.json',
    'package.json',
  );
  return project;
}

try {
  const packed = execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  const tarball = join(scratch, packed.trim().split('\n').at(-1));
  run(ROOT, tool('publint'), 'run', '--strict', tarball);
  run(ROOT, tool('attw'), tarball, '--profile', 'esm-only', '--format', 'table-flipped');
  await checkSizes(tryInstalled('tarball', tarball));
  tryInstalled('git URL', `git+${pathToFileURL(ROOT).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
