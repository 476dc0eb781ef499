import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Options } from 'schemarena';
import { proposals } from 'schemarena/proposals';
import type { SuiteDialect } from './dialects.js';

/** The parts of the suite. */
export const SECTIONS = ['required', 'optional', 'format', 'proposals', 'annotations', 'output'] as const;
export type Section = (typeof SECTIONS)[number];

/** A file of tests, as one dialect runs it. */
export interface TestFile {
  readonly dialect: SuiteDialect;
  readonly section: Section;
  /** From the suite's root, with forward slashes. */
  readonly path: string;
  /** The options that its tests assume. */
  readonly options: Options;
}

const REMOTES = 'http://localhost:1234/';

export function filesOf(suite: string, dialect: SuiteDialect): TestFile[] {
  const paths = [`tests/${dialect.name}`, 'annotations/tests', `output-tests/${dialect.name}/content`];
  return paths
    .flatMap((folder) => jsonFilesIn(suite, folder))
    .map((path) => {
      const section = sectionOf(path);
      const options = {
        defaultDialect: dialect.uri,
        retrieve: (uri: string) => remote(suite, uri),
        ...askedFor(path, section),
      };
      return { dialect, section, path, options };
    });
}

export function readJson(...path: string[]): unknown {
  const file = join(...path);
  try {
    return JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new Error(`cannot read ${file}: ${(cause as Error).message}`, { cause });
  }
}

function jsonFilesIn(suite: string, folder: string): string[] {
  if (!existsSync(join(suite, folder))) return [];
  return readdirSync(join(suite, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.json'))
    .map((name) => `${folder}/${name.replaceAll(sep, '/')}`)
    .sort();
}

function sectionOf(path: string): Section {
  if (path.startsWith('annotations/')) return 'annotations';
  if (path.startsWith('output-tests/')) return 'output';
  return (
    (['format', 'optional', 'proposals'] as const).find((name) => path.includes(`/${name}/`)) ?? 'required'
  );
}

function askedFor(path: string, section: Section): Options {
  if (section === 'format') return { formats: 'assert' };
  if (section === 'proposals') return { vocabularies: [proposals] };
  if (section === 'annotations') return { formats: 'annotate' };
  if (path.endsWith('/optional/content.json')) return { content: 'assert' };
  if (path.endsWith('/optional/format-annotation.json')) return { formats: 'annotate' };
  return /\/optional\/(refOfU|u)nknownKeyword\.json$/.test(path) ? { strict: false } : {};
}

/** The suite's remote documents are read from its folder, not served. */
function remote(suite: string, uri: string): unknown {
  const file = join(suite, 'remotes', uri.slice(REMOTES.length));
  return uri.startsWith(REMOTES) && existsSync(file) ? readJson(file) : undefined;
}
