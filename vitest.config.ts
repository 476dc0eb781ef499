import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the sources, so that watch mode needs no build.
    alias: [
      { find: /^@schemarena\/vocabulary-(.+)$/, replacement: `${root}vocabularies/$1/src/index.ts` },
      { find: /^@schemarena\/core\/(.+)$/, replacement: `${root}packages/core/src/$1.ts` },
      { find: /^@schemarena\/(.+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^schemarena\/(rxjs|http)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^schemarena\/test-suite$/, replacement: `${root}test-suite/src/index.ts` },
      { find: /^schemarena\/(.+)$/, replacement: `${root}packages/schemarena/src/$1.ts` },
      { find: /^schemarena$/, replacement: `${root}packages/schemarena/src/index.ts` },
    ],
  },
  test: {
    // Only a guard against hangs: speed is measured in bench/.
    testTimeout: 120_000,
  },
});
