import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix, relative, sep } from 'node:path';
import type { Plugin } from 'rolldown';
import { compiled, ENTRY_MODULES } from './compiled.js';
import { ENTRIES } from './entries.js';

const COMMENT_OR_IMPORT = /\/\*[\s\S]*?\*\/|(\bfrom |\bimport[ (])["']([^"']+)["']/g;

/**
 * Copies the declarations that the entry points reach, with relative paths in place of the workspaces' names.
 * They are CommonJS, which both kinds of module can import, so a class has one type in a project that mixes them.
 */
export function declarations(isExternal: (specifier: string) => boolean): Plugin {
  return {
    name: 'declarations',
    generateBundle(_, bundle) {
      const emit = (fileName: string, source: string): unknown =>
        this.emitFile({ type: 'asset', fileName, source });

      for (const [name, source] of Object.entries(ENTRIES)) {
        const facade = `export * from '${pathBetween(name, copyOf(compiled(source)))}.cjs';\n`;
        const chunk = bundle[`${name}.js`];
        // `export *` passes no default on, and the two kinds of module disagree on what one is.
        if (chunk.type === 'chunk' && chunk.exports.includes('default'))
          this.error(`${source} has a default export, which its declarations would lack`);
        emit(`${name}.d.ts`, facade);
        emit(`${name}.d.cts`, facade);
      }

      const reached = new Set(ENTRY_MODULES.values());
      for (const module of reached) {
        const text = readFileSync(module.replace(/js$/, 'd.ts'), 'utf8');
        const relinked = text.replace(COMMENT_OR_IMPORT, (whole, lead?: string, specifier?: string) => {
          if (specifier === undefined || isExternal(specifier)) return whole;
          const target = ENTRY_MODULES.get(specifier) ?? createRequire(module).resolve(specifier);
          if (relative('.', target).includes('node_modules'))
            this.error(`The declarations of ${module} name ${specifier}, which users do not get`);
          reached.add(target);
          return `${lead}'${pathBetween(copyOf(module), copyOf(target))}.cjs'`;
        });
        emit(`${copyOf(module)}.d.cts`, relinked);
      }
    },
  };
}

/** Where the declarations of a compiled module go, without an extension. */
function copyOf(module: string): string {
  return `types/${relative('.', module)
    .replaceAll(sep, '/')
    .replace(/\/dist(?=\/)|\.js$/g, '')}`;
}

function pathBetween(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to);
  return path.startsWith('.') ? path : `./${path}`;
}
