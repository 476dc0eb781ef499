import { readFileSync } from 'node:fs';
import { defineConfig, type InputOptions, type OutputOptions } from 'rolldown';
import { libraryChunk } from './packages/schemarena/build/chunks.js';
import { compiled, compiledModules } from './packages/schemarena/build/compiled.js';
import { compress } from './packages/schemarena/build/compress.js';
import { declarations } from './packages/schemarena/build/declarations.js';
import { COMMANDS, ENTRIES } from './packages/schemarena/build/entries.js';
import { licences } from './packages/schemarena/build/licences.js';
import { moduleOrder } from './packages/schemarena/build/order.js';
import { pureVariables } from './packages/schemarena/build/pure.js';
import { shortNames } from './packages/schemarena/build/short-names/plugin.js';
import { trimmedPackages } from './packages/schemarena/build/trimmed.js';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const INSTALLED = Object.keys({ ...dependencies, ...peerDependencies });

/** Whatever users do not install is inlined. */
function isExternal(specifier: string): boolean {
  return specifier.startsWith('node:') || INSTALLED.some((name) => `${specifier}/`.startsWith(`${name}/`));
}

function inputs(sources: Readonly<Record<string, string>>, folder = ''): Record<string, string> {
  return Object.fromEntries(
    Object.entries(sources).map(([name, source]) => [folder + name, compiled(source)]),
  );
}

const shared: InputOptions = {
  external: isExternal,
  platform: 'neutral',
  resolve: { mainFields: ['module', 'main'] },
  tsconfig: false,
  // A warning fails the build, and a busy machine should not.
  checks: { pluginTimings: false, bundlerTimings: false },
  onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
};

function output(format: 'esm' | 'cjs', extension: string): OutputOptions {
  return {
    dir: 'dist',
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `chunks/[name].${extension}`,
    strict: format === 'cjs',
    // V8 reads a source of one byte a character sooner, and no server can send it in the wrong encoding.
    charset: 'ascii',
    sourcemap: true,
    // Editors read the declarations, and the source maps have the rest.
    comments: { jsdoc: false },
    minifyInternalExports: false,
    codeSplitting: { groups: [libraryChunk()] },
  };
}

const common = [compiledModules(), shortNames(), moduleOrder(), trimmedPackages(), compress(), licences()];

export default defineConfig([
  {
    ...shared,
    input: { ...inputs(ENTRIES), ...inputs(COMMANDS, 'bin/') },
    plugins: [...common, pureVariables(), declarations(isExternal)],
    output: { ...output('esm', 'js'), cleanDir: true },
  },
  {
    ...shared,
    input: inputs(ENTRIES),
    plugins: common,
    output: output('cjs', 'cjs'),
  },
]);
