import { TextDecoder } from 'node:util';
import { compile, type Limits, type Options, outputFormats, SchemaError } from 'schemarena';
import { didYouMean, list, nearest, show } from 'schemarena/helpers';
import { type Flags, usageError } from './flags.js';
import { type Reading, SYNTAXES, type Syntax } from './input/document.js';
import { STDIN } from './input/files.js';
import type { Output } from './report/report.js';

const COMMANDS = ['validate', 'check'] as const;
const MODES = ['assert', 'annotate'] as const;
/** In megabytes: V8 holds no longer string. */
const LARGEST_SIZE = 500;

export const DIALECTS: ReadonlyMap<string, string> = new Map([
  ['draft-03', 'http://json-schema.org/draft-03/schema#'],
  ['draft-04', 'http://json-schema.org/draft-04/schema#'],
  ['draft-06', 'http://json-schema.org/draft-06/schema#'],
  ['draft-07', 'http://json-schema.org/draft-07/schema#'],
  ['2019-09', 'https://json-schema.org/draft/2019-09/schema'],
  ['2020-12', 'https://json-schema.org/draft/2020-12/schema'],
  ['v1', 'https://json-schema.org/v1'],
]);

/** What a command line asks for. Nothing that it names has been read yet. */
export interface Settings {
  readonly command: (typeof COMMANDS)[number];
  readonly operands: readonly string[];
  readonly options: Options;
  readonly register: readonly string[];
  readonly allow: readonly string[];
  readonly vocabularyModules: readonly string[];
  readonly formatModules: readonly string[];
  readonly syntax?: Syntax;
  readonly schemaSyntax?: Syntax;
  readonly roundNumbers: boolean;
  readonly reading: Pick<Reading, 'encoding' | 'comments' | 'maxSize'>;
  readonly output: Output;
  readonly colour?: boolean;
}

export function settingsFrom(flags: Flags, isStdinTerminal: boolean): Settings {
  const command = commandFrom(flags.operands[0]);
  const isCheck = command === 'check';
  const syntax = flags.oneOf('syntax', SYNTAXES);
  const output = flags.oneOf<Output>('output', ['text', 'json', ...(isCheck ? [] : outputFormats)]);
  return {
    command,
    operands: operandsFrom(flags, isCheck, isStdinTerminal),
    options: {
      defaultDialect: optional(flags.last('dialect'), dialectFrom),
      baseUri: optional(flags.last('base-uri'), baseUriFrom),
      formats: flags.oneOf('formats', [...MODES, 'all']),
      content: flags.oneOf('content', MODES),
      strict: flags.toggle('strict') ?? (isCheck || undefined),
      limits: limitsFrom(flags.all('limit')),
      maxErrors: optional(flags.last('max-errors'), (text) => countFrom(text, '--max-errors')),
    },
    register: flags.all('register'),
    allow: flags.all('allow'),
    vocabularyModules: flags.all('vocabulary'),
    formatModules: flags.all('custom-formats'),
    syntax,
    schemaSyntax: flags.oneOf('schema-syntax', SYNTAXES) ?? (isCheck ? syntax : undefined),
    roundNumbers: flags.has('round-numbers'),
    reading: {
      encoding: optional(flags.last('encoding'), encodingFrom),
      comments: flags.has('comments'),
      maxSize: optional(flags.last('max-size'), sizeFrom),
    },
    output: flags.has('quiet') ? 'none' : (output ?? 'text'),
    colour: flags.toggle('color'),
  };
}

function optional<Value>(text: string | undefined, read: (text: string) => Value): Value | undefined {
  return text === undefined ? undefined : read(text);
}

function commandFrom(word: string | undefined): Settings['command'] {
  const command = COMMANDS.find((known) => known === word);
  if (command !== undefined) return command;
  const problem = word === undefined ? 'no command is given' : `unknown command ${show(word)}`;
  throw usageError(
    problem + (didYouMean(nearest(word, COMMANDS)) || '; use validate or check, or see --help'),
  );
}

function operandsFrom(flags: Flags, isCheck: boolean, isStdinTerminal: boolean): string[] {
  const operands = flags.operands.slice(1);
  if (operands.length === 0) throw usageError('name a schema; see schemarena --help');
  if (operands.includes('')) throw usageError('a file name is empty');
  if (!isCheck && operands.length === 1) {
    if (isStdinTerminal) throw usageError('name the files to validate, or - for standard input');
    operands.push(STDIN);
  }
  if ([...operands, ...flags.all('register')].filter((path) => path === STDIN).length > 1)
    throw usageError('standard input can be read only once');
  return operands;
}

function dialectFrom(text: string): string {
  if (URL.canParse(text)) return text;
  // `draft7`, `7` and `draft-2020-12` are how other tools and this package's entries spell them.
  const essence = (name: string): string => name.toLowerCase().replace(/^(draft-?)?0?/, '');
  for (const [name, uri] of DIALECTS) if (essence(name) === essence(text)) return uri;
  throw usageError(
    `--dialect must be ${list([...DIALECTS.keys(), "a meta-schema's URI"], 'or', String)}, not ${show(text)}`,
  );
}

function baseUriFrom(text: string): string {
  if (URL.canParse(text)) return text;
  throw usageError(`--base-uri must be an absolute URI, not ${show(text)}`);
}

function countFrom(text: string, flag: string): number {
  if (text === 'none' || text === 'Infinity') return Infinity;
  if (/^\d+(e\d+)?$/.test(text)) return Number(text);
  throw usageError(`${flag} must be a whole number, or none for no limit, not ${show(text)}`);
}

function sizeFrom(text: string): number {
  const size = Number(text);
  if (size > 0 && size <= LARGEST_SIZE) return size;
  throw usageError(`--max-size must be a number of megabytes up to ${LARGEST_SIZE}, not ${show(text)}`);
}

function limitsFrom(assignments: readonly string[]): Partial<Limits> {
  const limits = Object.fromEntries(
    assignments.map((assignment) => {
      const [, name, count] = /^([^=]+)=(.*)$/.exec(assignment) ?? [];
      if (name === undefined)
        throw usageError(`--limit must be NAME=N, as in depth=100, not ${show(assignment)}`);
      return [name, countFrom(count, `--limit ${name}`)];
    }),
  );
  try {
    // The library knows its limits, and says what is wrong with one before it does any work.
    compile(true, { limits });
  } catch (error) {
    if (error instanceof SchemaError) throw usageError(error.message.replace(/^limits\./, '--limit '));
  }
  return limits;
}

function encodingFrom(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw usageError(`unknown encoding ${show(label)}; use a name such as utf-8, windows-1252 or shift_jis`);
  }
}
