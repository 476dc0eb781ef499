import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { COMMANDS, ENTRIES } from '../../packages/schemarena/build/entries.js';
import { readJson } from './shared.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');
const built = readdirSync(join(ROOT, 'dist'), { recursive: true }).map((name) => `dist/${name}`);

it('the manifest names every command', () => {
  const bin = Object.fromEntries(Object.keys(COMMANDS).map((name) => [name, `dist/bin/${name}.js`]));
  expect(readJson(ROOT, 'package.json').bin).toEqual(bin);
});

it('the manual lists every entry point', () => {
  const table = textOf('docs/api.md').split('## Entry points')[1];
  expect(Object.keys(ENTRIES).filter((name) => !table.includes(`/${name}\``))).toEqual(['index']);
});

describe.each(['js', 'cjs'])('the .%s files', (extension) => {
  const files = built.filter((path) => path.endsWith(`.${extension}`));
  const code = files.map(textOf).join('\n');
  const maps = files
    .filter((path) => built.includes(`${path}.map`))
    .map((path) => readJson(ROOT, `${path}.map`));
  const sources = maps.flatMap((map) => map.sourcesContent).join('\n');
  const namesIn = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, name]) => name))];

  it('hold every const enum as literals', () => {
    const declared = ['packages', 'vocabularies']
      .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => `${group}/${name}/src`))
      .flatMap((folder) =>
        readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`),
      )
      .filter((path) => path.endsWith('.ts'))
      .flatMap((path) => namesIn(textOf(path), /\bconst enum (\w+)/g));
    expect(declared).not.toEqual([]);
    const statements = code.replace(/\/\*[\s\S]*?\*\//g, '');
    expect(
      namesIn(statements, new RegExp(`\\b((?:${declared.join('|')})(?:\\$\\d+)?\\.[A-Z]\\w*)`, 'g')),
    ).toEqual([]);
  });

  it('keep private fields private to the engine', () => {
    const fields = namesIn(sources, /\bthis\.(#\w+) = /g);
    expect(fields).not.toEqual([]);
    expect(fields.filter((field) => !code.includes(`this.${field} = `))).toEqual([]);
  });

  it('keep the names of exported classes, which a clash in a chunk would change', async () => {
    const modules = await Promise.all(
      Object.keys(ENTRIES).map((name) => import(join(ROOT, `dist/${name}.${extension}`))),
    );
    const classes = modules
      .flatMap(Object.entries)
      .filter(([, value]) => typeof value === 'function' && /^class\b/.test(value));
    expect(classes).not.toEqual([]);
    expect(classes.map(([, { name }]) => name)).toEqual(classes.map(([name]) => name));
  });

  it('take a new process to its first verdict through three files at most', () => {
    const reached = new Set([`dist/index.${extension}`]);
    for (const path of reached)
      for (const target of namesIn(
        textOf(path),
        /^(?:import|export|const).*(?:from |import |require\()"([^"]+)"/gm,
      ))
        reached.add(join(path, '..', target));
    expect(reached.size).toBeGreaterThan(1);
    expect(reached.size).toBeLessThanOrEqual(3);
  });

  it('lead a stack trace back to the TypeScript', () => {
    const script = `import('./dist/index.${extension}').then(({ compile }) => compile({ type: 5 }))`;
    const { stderr } = spawnSync(process.execPath, ['--enable-source-maps', '-e', script], {
      cwd: ROOT,
      encoding: 'utf8',
    });
    const [, path, line] = /^ +at .*\((.+\.ts):(\d+):\d+\)/m.exec(stderr) ?? [];
    expect(readFileSync(path, 'utf8').split('\n')[Number(line) - 1]).toContain('new SchemaError');
  });

  it('come with the licence of every package in them', () => {
    const paths = maps.flatMap((map) => map.sources).join('\n');
    const packages = namesIn(paths, /node_modules\/((?:@[^/]+\/)?[^/]+)/g);
    expect(packages).toContain('uri-js');
    const notices = textOf('dist/THIRD-PARTY-LICENSES.txt').split(/^(?=.+\n=+\n)/m);
    for (const name of packages) {
      expect(notices.find((notice) => notice.startsWith(`${name} `))).toMatch(/copyright/i);
      expect(code).toMatch(new RegExp(`^/\\*! .*${name} `, 'm'));
    }
  });
});
