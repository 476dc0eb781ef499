import { dirname, isAbsolute, relative } from 'node:path';
import { compile, type Options, SchemaError, type Validator, walk } from 'schemarena';
import { isObject, list, memberOf, printable, splitFragment } from 'schemarena/helpers';
import type { Reading } from '../input/document.js';
import type { Place } from '../input/source.js';
import { Problem, systemReason, toProblem, type Where } from '../problem.js';
import { Folders } from './folders.js';
import { Neighbours } from './neighbours.js';
import { readSchemaFile, type SchemaFile } from './schema-file.js';

/** What every schema of a run is compiled with. */
export interface SchemaSetup {
  readonly options: Options;
  /** By the URI that each was given, or else by its own. */
  readonly registered: ReadonlyMap<string, SchemaFile>;
  /** Further folders that references may load from. */
  readonly folders: readonly string[];
  /** For the files that references lead to. */
  readonly reading: Reading;
}

/** A schema and the files that it leads to. */
export class SchemaSet {
  readonly #root: SchemaFile;
  readonly #setup: SchemaSetup;
  readonly #baseUri: string;
  readonly #folders: Folders;
  readonly #neighbours = new Neighbours();
  readonly #byPath = new Map<string, SchemaFile>();
  readonly #byUri = new Map<string, Set<SchemaFile>>();
  /** Why each document that could not be loaded could not. */
  readonly #refusals = new Map<string, string>();

  constructor(root: SchemaFile, setup: SchemaSetup) {
    this.#root = root;
    this.#setup = setup;
    this.#baseUri = setup.options.baseUri ?? root.uri;
    this.#folders = new Folders(root.isRegular ? [dirname(root.path), ...setup.folders] : setup.folders);
  }

  /** Throws what `explain` can put into words. */
  compile(): Validator {
    const { options, registered } = this.#setup;
    const schemas: Record<string, unknown> = {};
    this.#add(this.#root, this.#baseUri);
    for (const [uri, file] of registered) {
      // A glob often takes in the root schema too.
      const same = this.#byPath.get(file.path) ?? file;
      this.#add(same, uri);
      schemas[uri] = same.document.value;
    }
    return compile(this.#root.document.value, {
      ...options,
      schemas,
      baseUri: this.#baseUri,
      retrieve: (uri) => this.#retrieve(uri)?.document.value,
    });
  }

  /** An error of the library in terms of files and flags. One that names no schema is put at `otherwise`. */
  explain(error: unknown, otherwise: Where): Problem {
    if (!(error instanceof SchemaError)) return toProblem(error, otherwise);
    if (error.cause instanceof Problem) return error.cause;

    const { code, location } = error;
    const hash = location.indexOf('#');
    const files = [...(this.#byUri.get(location.slice(0, hash)) ?? [])];
    if (files.length === 0) return new Problem(code, this.#reword(error.message, error), otherwise);

    let message = this.#reword(error.message.replace(`${printable(location)}: `, ''), error);
    if (files.length > 1)
      message += ` (${list(files, 'and', ({ document }) => document.source.file)} have the same identifier)`;
    const pointer = location.slice(hash + 1);
    const file = files[code === 'duplicate-uri' ? files.length - 1 : 0];
    return new Problem(code, message, placeIn(file, pointer, code === 'unknown-keyword'), pointer);
  }

  /** Whether the error is about a document that is out of reach, and so no fault of the schema's. */
  lacksDocument(error: SchemaError): boolean {
    return this.#refusals.has(error.missing[0]);
  }

  #reword(message: string, { missing }: SchemaError): string {
    return message
      .replace(
        /register it with the `schemas` option, or supply it through `retrieve`/,
        (remedy) => this.#refusals.get(missing[0]) ?? remedy,
      )
      .replace('with the `schemas` option', 'with --register')
      .replace('pass its vocabulary', 'load its vocabulary with --vocabulary')
      .replace('pass it in the `vocabularies` option', 'load it with --vocabulary')
      .replace("`formats: 'all'`", '--formats all')
      .replace('which `strict` enforces', 'which --no-strict waives');
  }

  #add(file: SchemaFile, foundAt: string): void {
    this.#byPath.set(file.path, file);
    for (const uri of urisOf(file.document.value, foundAt)) {
      this.#byUri.set(uri, (this.#byUri.get(uri) ?? new Set<SchemaFile>()).add(file));
      this.#neighbours.add(uri, file.path);
    }
  }

  #retrieve(uri: string): SchemaFile | undefined {
    let refusal: string | undefined;
    for (const path of this.#neighbours.pathsFor(uri)) {
      const objection = this.#byPath.has(path) ? undefined : this.#objectionTo(path);
      if (objection === undefined) {
        const file = this.#byPath.get(path) ?? readSchemaFile(shortest(path), this.#setup.reading);
        this.#add(file, uri);
        return file;
      }
      refusal ??= `${printable(shortest(path))} ${objection}`;
    }
    const remedy = 'nothing is fetched, so name a local copy with --register';
    if (refusal === undefined) this.#refusals.set(uri, remedy);
    else this.#refusals.set(uri, uri.startsWith('file:') ? refusal : `${refusal}; ${remedy}`);
    return undefined;
  }

  #objectionTo(path: string): string | undefined {
    try {
      const objection = this.#folders.objectionTo(path);
      return objection && OBJECTIONS[objection];
    } catch (error) {
      return `cannot be read: ${systemReason(error) ?? 'its name is not valid'}`;
    }
  }
}

const OBJECTIONS = {
  outside: "is outside the schema's folder, and --allow does not name its own",
  'linked-outside':
    "is reached by a link that leaves the schema's folder, and --allow does not name its target's",
  'not-a-file': 'is not a regular file',
};

/** Where a document was found and what it calls itself, normalised as in the library's errors. */
function urisOf(schema: unknown, foundAt: string): string[] {
  const id = isObject(schema) ? (memberOf(schema, '$id') ?? memberOf(schema, 'id')) : undefined;
  // Only the identifier is walked: the rest may have faults, or a dialect that is not loaded yet.
  const stubs = typeof id === 'string' ? [{ $id: splitFragment(id)[0] }, {}] : [{}];
  return stubs.map((stub) => walk(stub, { baseUri: foundAt })[0].baseUri);
}

function placeIn({ document }: SchemaFile, pointer: string, atKey: boolean): Place {
  const [{ key, value }] = document.locate([pointer]);
  return document.source.placeOf((atKey && key) || value);
}

/** A path from the working folder, if it is in there. */
function shortest(path: string): string {
  const way = relative('.', path);
  return way.startsWith('..') || isAbsolute(way) || way.length < 2 ? path : way;
}
