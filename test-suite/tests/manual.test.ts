import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
// Inside the package, so that the samples import it by name.
const SCRATCH = join(ROOT, 'test-suite/samples');

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksIn = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n([\\s\\S]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );

/** A block whose first line is `// name.ts` gets that name, so that later ones can import it. */
const samples = pages.flatMap((page) =>
  blocksIn(page, 'ts').map((code, index) => ({
    code,
    path: join(page.replace(/\W/g, '-'), /^\/\/ ([\w-]+)\.ts\n/.exec(code)?.[1] ?? `sample-${index + 1}`),
  })),
);

/** Turns each `expression; // => value` into an assertion. */
const withChecks = (code) =>
  `import { deepStrictEqual } from 'node:assert'; const same: (a: unknown, b: unknown) => void = deepStrictEqual; ${code.replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1same($2, $3);')}`;

function run(command, ...words) {
  const { status, stdout, stderr } = spawnSync(command, words, { cwd: SCRATCH, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

function write(path, text) {
  mkdirSync(dirname(join(SCRATCH, path)), { recursive: true });
  writeFileSync(join(SCRATCH, path), text);
}

describe('the code samples', () => {
  beforeAll(() => {
    for (const { path, code } of samples) write(`${path}.ts`, withChecks(code));
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2023',
      types: ['node'],
      skipLibCheck: true,
      rootDir: '.',
    };
    write('tsconfig.json', JSON.stringify({ compilerOptions }));
    run(join(ROOT, 'node_modules/.bin/tsc'), '-p', '.');
  }, 120_000);
  afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

  it.each(samples.map(({ path }) => path))('%s type-checks and runs', (path) => {
    run(process.execPath, `${path}.js`);
  });

  it("include a vocabulary that passes its page's tests in the suite runner", () => {
    write('suite/tests/draft2020-12/lastItem.json', blocksIn('docs/vocabularies.md', 'json')[0]);
    const report = run(
      process.execPath,
      join(ROOT, 'dist/bin/schemarena-suite.js'),
      'suite',
      '--vocabulary',
      'docs-vocabularies-md/lists.js',
    );
    expect(report).toContain('2 passed, 0 failed');
  });
});

it('every link between pages leads somewhere', () => {
  const anchorsOf = (page) =>
    [...textOf(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)]+))?\)/g)].map(([link, file, anchor]) => ({
      page,
      link,
      anchor,
      target: file ? join(dirname(page), file) : page,
    })),
  );
  expect(links.length).toBeGreaterThan(20);
  const broken = links.filter(
    ({ target, anchor }) =>
      !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken.map(({ page, link }) => `${page}: ${link}`)).toEqual([]);
});
