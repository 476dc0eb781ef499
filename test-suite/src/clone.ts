import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CHECKOUT } from './location.js';

function main(): void {
  const { values } = parseArgs({
    options: {
      repository: {
        type: 'string',
        default: 'https://github.com/json-schema-org/JSON-Schema-Test-Suite.git',
      },
      commit: { type: 'string', default: '44401e0c046704b476ec9d2e2fccdaee618f259d' },
      into: { type: 'string', default: CHECKOUT },
    },
  });
  const { repository, commit, into } = values;
  const git = (...words: string[]): unknown =>
    execFileSync('git', ['-C', into, ...words], { stdio: 'inherit' });
  // git would look for a relative path from inside the new folder.
  const source = existsSync(repository) ? resolve(repository) : repository;

  try {
    mkdirSync(into, { recursive: true });
    git('init', '--quiet');
    git('fetch', '--quiet', '--depth=1', '--', source, commit);
    git('checkout', '--quiet', '--detach', 'FETCH_HEAD');
  } catch (cause) {
    throw new Error(`Could not clone ${commit} from ${repository}: ${(cause as Error).message}`, { cause });
  }
  console.log(`The test suite at ${commit} is in ${into}`);
}

try {
  main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
