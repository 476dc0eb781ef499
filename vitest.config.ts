import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { ENTRIES, specifierOf } from './packages/schemarena/build/entries.js';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the sources, so that watch mode needs no build.
    alias: [
      { find: /^@schemarena\/vocabulary-(.+)$/, replacement: `${root}vocabularies/$1/src/index.ts` },
      { find: /^@schemarena\/core\/(.+)$/, replacement: `${root}packages/core/src/$1.ts` },
      { find: /^@schemarena\/(.+)$/, replacement: `${root}packages/$1/src/index.ts` },
      ...Object.entries(ENTRIES).map(([name, source]) => ({
        find: new RegExp(`^${specifierOf(name)}$`),
        replacement: root + source,
      })),
    ],
  },
  test: {
    // Only a guard against hangs: speed is measured in bench/.
    testTimeout: 120_000,
    // The library has no global state, so files can share a process and load it once.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    // The consumer's tests are for Jest.
    exclude: ['**/node_modules/**', 'test-suite/package/consumer/**'],
    // Its ES modules are written for bundlers, and Node cannot load them.
    server: { deps: { inline: ['uri-js'] } },
  },
});
