#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type { Vocabulary } from 'schemarena';
import { isObject, printable } from 'schemarena/helpers';
import { DIALECTS } from './dialects.js';
import { SECTIONS } from './files.js';
import { findSuite, SUITE_VARIABLE } from './location.js';
import { report } from './report.js';
import { runSuite } from './run.js';

const HELP = `Runs the official JSON Schema Test Suite, or any folder laid out like it.

Usage: schemarena-suite [FOLDER] [options]

Without FOLDER, it looks in $${SUITE_VARIABLE}, then in ../shared/json-schema-test-suite and
test-suite/checkout from the package's root. Each option may be repeated.

  --dialect NAME       ${DIALECTS.map(({ name }) => name).join(', ')}
  --section NAME       ${SECTIONS.join(', ')} or all; all but optional if absent
  --file TEXT          only the files whose path contains TEXT
  --vocabulary MODULE  add the vocabularies that this module exports

Exits with 0 if all tests pass, 1 if any fails, and 2 if it could not run them.`;

async function main(): Promise<number> {
  const repeated = { type: 'string', multiple: true } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      dialect: repeated,
      section: repeated,
      file: repeated,
      vocabulary: repeated,
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  if (positionals.length > 1) throw new Error('name one folder, and filter its files with --file');
  const suite = findSuite(positionals[0]);
  if (suite === undefined) {
    throw new Error(
      `found no test suite; name its folder, set ${SUITE_VARIABLE}, or in schemarena's repository run \`npm run suite:clone\``,
    );
  }

  const sections = values.section ?? SECTIONS.filter((section) => section !== 'optional');
  const results = runSuite(suite, {
    dialects: values.dialect,
    sections: sections.flatMap((name) => (name === 'all' ? SECTIONS : name)),
    files: values.file,
    vocabularies: (await Promise.all((values.vocabulary ?? []).map(loadVocabularies))).flat(),
  });
  if (results.length === 0) {
    const hint = values.section === undefined ? '; the optional tests need --section' : '';
    throw new Error(`no test in ${suite} matches the filters${hint}`);
  }
  console.log(report(results));
  return results.some(({ problem }) => problem !== undefined) ? 1 : 0;
}

async function loadVocabularies(module: string): Promise<Vocabulary[]> {
  const isPath = module.startsWith('.') || existsSync(module);
  const exports: unknown[] = Object.values(await import(isPath ? pathToFileURL(module).href : module));
  const vocabularies = exports.flat().filter((value) => isObject(value) && Array.isArray(value.keywords));
  if (vocabularies.length === 0) throw new Error(`${module} exports no vocabulary`);
  return vocabularies as Vocabulary[];
}

process.exitCode = await main().catch((error: Error) => {
  console.error(`schemarena-suite: ${printable(error.message, 1000)}`);
  return 2;
});
