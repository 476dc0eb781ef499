import { existsSync, statSync } from 'node:fs';
import type { Settings } from '../arguments.js';
import type { Reading } from '../input/document.js';
import { expand } from '../input/files.js';
import { Problem } from '../problem.js';
import { loadFormats, loadVocabularies } from './modules.js';
import { readSchemaArgument, type SchemaFile } from './schema-file.js';
import type { SchemaSetup } from './schema-set.js';

/** Loads the modules and schemas that the flags name. */
export async function setUp(settings: Settings, warn: Reading['warn']): Promise<SchemaSetup> {
  const reading: Reading = {
    ...settings.reading,
    syntaxFlag: '--schema-syntax',
    // Many published schemas bound a number by 2^63 - 1, and their users cannot change them.
    inexactNumbers: settings.roundNumbers ? 'round' : 'warn',
    fallbackSyntax: settings.schemaSyntax,
    warn,
  };

  for (const folder of settings.allow) {
    if (!existsSync(folder) || !statSync(folder).isDirectory())
      throw new Problem('usage', 'is not a folder, which --allow needs', { file: folder });
  }

  const registered = new Map<string, SchemaFile>();
  for (const argument of settings.register) {
    const [, uri, pattern = argument] =
      (!existsSync(argument) && /^(\w[\w+.-]+:.*)=(.+)$/s.exec(argument)) || [];
    for (const path of expand(pattern)) {
      const file = await readSchemaArgument(path, reading);
      if (uri !== undefined && registered.has(uri))
        throw new Problem('usage', `--register gives ${uri} to more than one file`);
      registered.set(uri ?? file.uri, file);
    }
  }

  const vocabularies = await Promise.all(settings.vocabularyModules.map(loadVocabularies));
  const formats = await Promise.all(settings.formatModules.map(loadFormats));
  const options = {
    ...settings.options,
    vocabularies: [...new Set(vocabularies.flat())],
    customFormats: Object.fromEntries(formats.flatMap(Object.entries)),
  };
  return { options, registered, folders: settings.allow, reading };
}
