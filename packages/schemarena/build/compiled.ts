// The bundler reads what tsc wrote and not the source, so that every `const enum` is a literal by then.

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'rolldown';
import { ENTRIES, specifierOf } from './entries.js';

/** Where tsc writes the module for a source file. */
export function compiled(source: string): string {
  return resolve(source.replace(/\/src\/(.+)\.ts$/, '/dist/$1.js'));
}

/** The compiled module of each entry point, by specifier. */
export const ENTRY_MODULES: ReadonlyMap<string, string> = new Map(
  Object.entries(ENTRIES).map(([name, source]) => [specifierOf(name), compiled(source)]),
);

/** Leads the package's own name to the compiled modules, and the source maps back to the TypeScript. */
export function compiledModules(): Plugin {
  return {
    name: 'compiled-modules',
    resolveId: {
      filter: { id: /^schemarena(\/|$)/ },
      // The manifest leads to the last build, which must not end up in this one.
      handler(specifier) {
        return ENTRY_MODULES.get(specifier) ?? this.error(`${specifier} is not in the table of entry points`);
      },
    },
    load: {
      filter: { id: { exclude: /node_modules|\0/ } },
      handler(path) {
        if (!existsSync(`${path}.map`)) return undefined;
        return { code: readFileSync(path, 'utf8'), map: readFileSync(`${path}.map`, 'utf8') };
      },
    },
  };
}
