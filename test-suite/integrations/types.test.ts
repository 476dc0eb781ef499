import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// These projects see the built declarations, as users do.
it.each([
  ['the type tests and recipes', 'types'],
  ["the playground's sources", '../../docs/playground'],
])('%s pass the type checker', (_, project) => {
  const tsc = path('../../node_modules/typescript/bin/tsc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', path(project)], {
    encoding: 'utf8',
  });
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' });
});
