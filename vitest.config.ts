import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { defineConfig, type Plugin } from 'vitest/config';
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

/** The source maps of uri-js name files that it does not ship, which Vite would warn of on every run. */
const withoutBrokenMaps: Plugin = {
  name: 'without-broken-maps',
  load: (path) =>
    path.includes('/uri-js/') ? readFileSync(path, 'utf8').replace(/^\/\/# source.*/m, '') : undefined,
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
// the bundles: that is what users get, and Node runs it faster than Vitest runs the sources.
export default defineConfig(({ mode }) => {
  const onBundles = mode === 'built' ? usersTests() : [];
  return {
    test: {
      // Only a guard against hangs: speed is measured in bench/.
      testTimeout: 120_000,
      // The library has no global state, so files can share a process and load it once.
      isolate: false,
      restoreMocks: true,
      unstubEnvs: true,
      // Tests start hundreds of processes, and none needs certificates, which Node reads at every start.
      env: { NODE_EXTRA_CA_CERTS: '' },
      // The ES modules of uri-js are written for bundlers, and Node cannot load them.
      server: { deps: { inline: ['uri-js'], external: [/\/dist\/(?!esnext\/)/] } },
      projects: [
        {
          extends: true,
          plugins: [withoutBrokenMaps],
          resolve: { alias: SOURCES },
          test: { name: 'sources', include: ['**/*.test.ts'], exclude: ['**/node_modules/**', ...onBundles] },
        },
        { extends: true, test: { name: 'bundles', include: onBundles } },
      ],
    },
  };
});
