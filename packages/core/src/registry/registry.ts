import { isObject } from '../json/type.js';
import { brand } from '../limits/brand.js';
import type { Vocabulary } from '../plugin/vocabulary.js';
import { SchemaError } from '../wording/errors.js';
import { found } from '../wording/show.js';
import type { DocumentIndex } from './indexer.js';
import { checkOptions } from './options.js';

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
  cache?: {
    readonly settings: readonly unknown[];
    readonly names: readonly string[];
    index?: DocumentIndex;
    /** Its resources as far as they can be told without any custom meta-schema. */
    survey?: DocumentIndex['resources'];
  };
}

interface Contents extends RegistryOptions {
  readonly registrations: readonly Registration[];
}

/** The method by which any copy of the library reads a registry. It is no part of the public face. */
const CONTENTS = Symbol.for('schemarena.Registry.contents');

/** What another copy of the library has worked out about the documents is of no use to this one. */
export function contentsOf(registry: Registry): Contents {
  const contents = (registry as unknown as { [CONTENTS](): Contents })[CONTENTS]();
  return Object.prototype.isPrototypeOf.call(Registry.prototype, registry)
    ? contents
    : { ...contents, registrations: contents.registrations.map(({ document, uri }) => ({ document, uri })) };
}

/** Documents that schemas may refer to. Each is indexed once, when first needed, for any number of compilations. */
export class Registry {
  readonly #options: RegistryOptions;
  readonly #registrations: Registration[] = [];

  static {
    brand(Registry, 'Registry');
    Object.defineProperty(Registry.prototype, CONTENTS, {
      value(this: Registry): Contents {
        return { ...this.#options, registrations: this.#registrations };
      },
    });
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
