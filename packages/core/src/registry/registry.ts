import { SchemaError } from '../errors.js';
import { isObject } from '../json/type.js';
import { checkOptions } from '../options.js';
import type { Vocabulary } from '../plugin/vocabulary.js';
import { found } from '../wording/show.js';
import type { DocumentIndex } from './indexer.js';

/** How a {@link Registry} reads its documents. */
export interface RegistryOptions {
  /** The meta-schema URI for documents without `$schema`. If absent, that of the compilation. */
  readonly defaultDialect?: string | undefined;
  /** Vocabularies for every compilation that uses the registry. */
  readonly vocabularies?: readonly Vocabulary[] | undefined;
}

/** A registered document, with the work on it that compilations share. */
export interface Registration {
  readonly document: unknown;
  readonly uri: string | undefined;
  /** Holds only for a compilation with the same settings. */
  cache?: { readonly settings: readonly unknown[]; readonly names: readonly string[]; index?: DocumentIndex };
}

/** Gives the core a registry's contents, which are no part of its public face. */
export let contentsOf: (registry: Registry) => RegistryOptions & { registrations: readonly Registration[] };

/** Documents that schemas may refer to. Each is indexed once, when first needed, for any number of compilations. */
export class Registry {
  readonly #options: RegistryOptions;
  readonly #registrations: Registration[] = [];

  static {
    contentsOf = (registry) => ({ ...registry.#options, registrations: registry.#registrations });
  }

  constructor(options: RegistryOptions = {}) {
    checkOptions(options);
    const { defaultDialect, vocabularies } = options;
    this.#options = { defaultDialect, vocabularies };
  }

  /**
   * Makes a document known by `uri`, and by the identifiers in it. It must not change afterwards.
   * Faults in it are reported when a schema refers to it.
   */
  add(document: unknown, uri?: string): this {
    if (uri === undefined ? !isObject(document) : typeof uri !== 'string') {
      const problem =
        uri === undefined
          ? `a document without a URI must be an object, not ${found(document)}`
          : 'a URI must be a string';
      throw new SchemaError('invalid-option', problem);
    }
    this.#registrations.push({ document, uri });
    return this;
  }
}
