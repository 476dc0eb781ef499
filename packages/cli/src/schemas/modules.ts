import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Options, Vocabulary } from 'schemarena';
import { isObject } from 'schemarena/helpers';
import { messageOf, Problem } from '../problem.js';

/** The vocabularies that a module exports, singly or in arrays. */
export async function loadVocabularies(module: string): Promise<Vocabulary[]> {
  const vocabularies = Object.values(await exportsOf(module))
    .flat()
    .filter((value) => isObject(value) && Array.isArray(value.keywords));
  if (vocabularies.length === 0) throw new Problem('usage', 'exports no vocabulary', { file: module });
  return vocabularies as Vocabulary[];
}

/** The functions that a module exports, by name. */
export async function loadFormats(module: string): Promise<NonNullable<Options['customFormats']>> {
  const formats = Object.entries(await exportsOf(module)).filter(
    ([name, value]) => name !== 'default' && typeof value === 'function',
  );
  if (formats.length === 0)
    throw new Problem('usage', 'exports no format; export a function under the name of each', {
      file: module,
    });
  return Object.fromEntries(formats) as Record<string, (text: string) => boolean>;
}

/** A module's exports, with the members of a default export that is an object, as CommonJS gives. */
async function exportsOf(module: string): Promise<Record<string, unknown>> {
  try {
    const exports: Record<string, unknown> = await import(specifierFor(module));
    const main = exports.default;
    return isObject(main) && !Array.isArray(main.keywords) ? { ...main, ...exports } : exports;
  } catch (error) {
    const reason = messageOf(error).split(/\n| imported from /)[0];
    throw new Problem('unreadable', `cannot be loaded: ${reason}`, { file: module });
  }
}

/** A file, a package of the working folder, or else one that this package can import, such as its own entries. */
function specifierFor(module: string): string {
  if (module.startsWith('.') || existsSync(module)) return pathToFileURL(module).href;
  // Where Node cannot require an ES module, `require` would find a second copy of the library.
  if (module.startsWith('schemarena/')) return module;
  try {
    return pathToFileURL(createRequire(resolve('index.js')).resolve(module)).href;
  } catch {
    return module;
  }
}
