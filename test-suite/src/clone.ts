import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { CHECKOUT } from './location.js';

const { values } = parseArgs({
  options: {
    repository: { type: 'string', default: 'https://github.com/json-schema-org/JSON-Schema-Test-Suite.git' },
    commit: { type: 'string', default: '44401e0c046704b476ec9d2e2fccdaee618f259d' },
    into: { type: 'string', default: CHECKOUT },
  },
});
const { repository, commit, into } = values;
const git = (...words: string[]): unknown =>
  execFileSync('git', ['-C', into, ...words], { stdio: 'inherit' });

try {
  mkdirSync(into, { recursive: true });
  git('init', '--quiet');
  git('fetch', '--quiet', '--depth=1', '--', repository, commit);
  git('checkout', '--quiet', '--detach', 'FETCH_HEAD');
  console.log(`The test suite at ${commit} is in ${into}`);
} catch (error) {
  console.error(`Could not clone ${commit} from ${repository}: ${(error as Error).message}`);
  process.exitCode = 1;
}
