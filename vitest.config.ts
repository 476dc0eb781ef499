import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { defineConfig, type Plugin, type TestProjectConfiguration } from 'vitest/config';
import { compiled } from './packages/schemarena/build/compiled.js';
import { ENTRIES, specifierOf } from './packages/schemarena/build/entries.js';

const root = fileURLToPath(new URL('.', import.meta.url));

const SOURCES = [
  { find: /^@schemarena\/vocabulary-(.+)$/, replacement: `${root}vocabularies/$1/src/index.ts` },
  { find: /^@schemarena\/core\/(.+)$/, replacement: `${root}packages/core/src/$1.ts` },
  { find: /^@schemarena\/(.+)$/, replacement: `${root}packages/$1/src/index.ts` },
  ...Object.entries(ENTRIES).map(([name, source]) => ({
    find: new RegExp(`^${specifierOf(name)}$`),
    replacement: root + source,
  })),
];

/**
 * This file needs a process of its own. Once V8 has compiled very many regular expressions it stops optimising
 * them, and a plain loop in one then overflows its stack on ten million characters.
 */
const LONG_TEXTS = 'vocabularies/format/src/formats/sets.test.ts';

/** Leads from a module of the library to what tsc made of it, unless that has lost a `const enum`. */
const compiledInternals: Plugin = {
  name: 'compiled-internals',
  enforce: 'pre',
  async resolveId(specifier, importer) {
    const { id = '' } = (await this.resolve(specifier, importer)) ?? {};
    const isLibrary = /^(packages|vocabularies)\/[^/]+\/src\/.+(?<!\.test)\.ts$/.test(id.replace(root, ''));
    const hasEnums = isLibrary && /export const enum|\* from '\.\/prices\//.test(readFileSync(id, 'utf8'));
    return isLibrary && !hasEnums ? compiled(id) : undefined;
  },
};

/** Whether a test imports a module of the library that users cannot. */
function importsInternals(test: string): boolean {
  const imports = readFileSync(join(root, test), 'utf8').matchAll(/(?:from |import\()'([.@][^']*)'/g);
  return [...imports].some(([, specifier]) =>
    specifier.startsWith('.')
      ? /^(packages|vocabularies)[\\/].+[\\/]src[\\/]/.test(join(dirname(test), specifier))
      : specifier.startsWith('@schemarena/'),
  );
}

/** The tests that need only the entry points. */
function usersTests(): string[] {
  const tests = globSync('**/*.test.ts', { cwd: root, ignore: '**/node_modules' });
  return tests.filter((test) => !importsInternals(test));
}

// Tests run on the sources, so that watching needs no build. `npm test` builds, and then runs those that it can on
// the bundles, which are what users get, and the others on tsc's output. Node runs both faster than Vitest runs sources.
export default defineConfig(({ mode }) => {
  const onBundles = mode === 'built' ? usersTests() : [];
  const onInternals = (name: string, include: string[], exclude: string[]): TestProjectConfiguration => ({
    extends: true,
    plugins: mode === 'built' ? [compiledInternals] : [],
    resolve: { alias: SOURCES },
    test: { name, include, exclude: ['**/node_modules/**', ...exclude] },
  });
  return {
    test: {
      // Only a guard against hangs: speed is measured in bench/.
      testTimeout: 120_000,
      // The library has no global state, so files can share a process and load it once.
      isolate: false,
      restoreMocks: true,
      // Tests change their inputs too often for V8's inlining to pay. It takes a seventh of their time.
      execArgv: ['--no-turbo-inlining'],
      unstubEnvs: true,
      // Tests start hundreds of processes, and none needs certificates, which Node reads at every start.
      env: { NODE_EXTRA_CA_CERTS: '' },
      server: { deps: { external: [/\/dist\//] } },
      projects: [
        onInternals('internals', ['**/*.test.ts'], [...onBundles, LONG_TEXTS]),
        onInternals('long texts', [LONG_TEXTS], []),
        { extends: true, test: { name: 'bundles', include: onBundles } },
      ],
    },
  };
});
