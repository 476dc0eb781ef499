import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';

const CLONE = fileURLToPath(new URL('../dist/clone.js', import.meta.url));
const temporary = mkdtempSync(join(tmpdir(), 'schemarena-clone-'));
afterAll(() => rmSync(temporary, { recursive: true }));

// Under a git hook, the inherited variables would point git at this project's own repository.
const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
const env = {
  ...Object.fromEntries(inherited),
  GIT_ALLOW_PROTOCOL: 'file',
  GIT_CONFIG_GLOBAL: join(temporary, 'none'),
};

const origin = join(temporary, 'origin');
const git = (...words) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...words], {
    cwd: origin,
    env,
    encoding: 'utf8',
  }).trim();

mkdirSync(join(origin, 'tests'), { recursive: true });
git('init', '--quiet');
const [first, second] = ['first', 'second'].map((text) => {
  writeFileSync(join(origin, 'tests/version'), text);
  git('add', '.');
  git('commit', '--quiet', '--message', text);
  return git('rev-parse', 'HEAD');
});

const clone = (repository, commit, into, ...more) =>
  spawnSync(
    process.execPath,
    [CLONE, '--repository', repository, '--commit', commit, '--into', into, ...more],
    { cwd: temporary, env, encoding: 'utf8' },
  );
const versionIn = (into) => readFileSync(join(temporary, into, 'tests/version'), 'utf8');

it('checks out the pinned commit, not the newest, and can move to another', () => {
  expect(clone(origin, first, 'new/folder')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(first),
  });
  expect(versionIn('new/folder')).toBe('first');
  expect(clone(origin, second, 'new/folder').status).toBe(0);
  expect(versionIn('new/folder')).toBe('second');
});

it('finds a relative repository from the working directory', () => {
  expect(clone('origin', first, 'relative').status).toBe(0);
  expect(versionIn('relative')).toBe('first');
});

it('does not overwrite a changed file', () => {
  clone(origin, first, 'changed');
  writeFileSync(join(temporary, 'changed/tests/version'), 'mine');
  expect(clone(origin, second, 'changed').status).toBe(1);
  expect(versionIn('changed')).toBe('mine');
});

it.each([
  ['repository', join(temporary, 'missing'), first],
  ['commit', origin, '1'.repeat(40)],
])('names a missing %s, and leaves nothing that looks like a suite', (into, repository, commit) => {
  expect(clone(repository, commit, into)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Could not clone ${commit} from ${repository}`),
  });
  expect(existsSync(join(temporary, into, 'tests'))).toBe(false);
});

it('names an unknown option without a stack trace', () => {
  const { status, stderr } = clone(origin, first, 'unused', '--depth');
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining('--depth')]]);
});
