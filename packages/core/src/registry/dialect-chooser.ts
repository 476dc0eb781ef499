import { type Meter, metered, Price } from '@schemarena/meter';
import { keysOf, memberOf } from '../json/members.js';
import { isObject, type JsonObject } from '../json/type.js';
import { urisOf, type Vocabulary } from '../plugin/vocabulary.js';
import { SchemaError } from '../wording/errors.js';
import { found, list, printable } from '../wording/show.js';
import { Dialect, type Specification, type Standard } from './dialect.js';
import { addressOf } from './uri.js';

/** Looks up a meta-schema as written, and gives its normalised URI whether or not it was found. */
export type MetaSchemaFinder = (uri: string, searchesInside?: boolean) => { uri: string; document: unknown };

/** It once meant the latest draft, whichever that was. */
const VERSIONLESS = 'json-schema.org/schema';
const VERSIONLESS_SPELLINGS = /^(?:https?:\/\/)?(?:www\.)?json-schema\.org\/schema\/?#?$/i;

/** Turns values of `$schema` into dialects. */
export class Dialects {
  readonly #chosen = new Map<string, Dialect>();
  /** For each spelling of the URI without a version, the one that a meta-schema is registered under. */
  readonly #versionless = new Map<string, string | undefined>();
  readonly #choosing = new Set<string>();

  constructor(
    readonly standards: readonly Standard[],
    readonly vocabularies: readonly Vocabulary[],
    readonly findMetaSchema: MetaSchemaFinder,
    readonly meter: Meter,
  ) {}

  /** The dialect that a value of `$schema` states, if it states one. */
  stated(declared: unknown, location: string): Dialect | undefined {
    const uri = this.#statedUri(declared);
    return uri === undefined ? undefined : this.choose(uri, location);
  }

  #statedUri(declared: unknown): unknown {
    if (typeof declared !== 'string' || !VERSIONLESS_SPELLINGS.test(declared)) return declared;
    if (!this.#versionless.has(declared)) {
      const spellings = [declared, `http://${VERSIONLESS}`, `https://${VERSIONLESS}`];
      this.#versionless.set(
        declared,
        spellings.find((uri) => this.findMetaSchema(uri).document !== undefined),
      );
    }
    return this.#versionless.get(declared);
  }

  choose(uri: unknown, location: string): Dialect {
    if (typeof uri !== 'string') {
      throw new SchemaError('invalid-schema', `must be the URI of a meta-schema, not ${found(uri)}`, {
        location,
      });
    }
    let dialect = this.#chosen.get(metered(uri, this.meter, Price.ReadCharacter));
    if (dialect === undefined) {
      const standard = this.standardAt(uri);
      dialect = standard === undefined ? this.#custom(uri, location) : this.#extended(standard);
      this.#chosen.set(uri, dialect);
    }
    return dialect;
  }

  standardAt(uri: string): Standard | undefined {
    const address = addressOf(uri);
    return this.standards.find(({ uris }) => uris.some((known) => addressOf(known) === address));
  }

  /** A meta-schema that comes with a standard dialect or a vocabulary. */
  builtIn(uri: string): unknown {
    this.meter.spend(Price.DocumentSearch);
    const address = addressOf(uri);
    for (const { metaSchemas = {} } of this.vocabularies) {
      const known = Object.keys(metaSchemas).find((candidate) => addressOf(candidate) === address);
      if (known !== undefined) return metaSchemas[known];
    }
    for (const standard of this.standards) {
      const document = standard.metaSchema(address);
      if (document !== undefined) return document;
    }
    return undefined;
  }

  #extended(standard: Standard): Dialect {
    if (this.vocabularies.length === 0) return standard.dialect;
    return new Dialect(standard.uris[0], standard, [...standard.vocabularies, ...this.vocabularies]);
  }

  #custom(written: string, location: string): Dialect {
    const { uri, document } = this.findMetaSchema(written, true);
    // One URI has endless spellings, and its meta-schema may be large.
    if (uri !== written && document !== undefined) return this.choose(uri, location);
    if (document === undefined) {
      throw new SchemaError(
        'unknown-dialect',
        `unknown dialect ${printable(written)}; register its meta-schema with the \`schemas\` option, pass its vocabulary, ` +
          `or use ${list(this.standards, 'or', ({ uris }) => uris[0])}`,
        { location, missing: [uri] },
      );
    }
    this.meter.spend(Price.Dialect);
    const metaSchema = isObject(document) ? document : {};
    const listed = memberOf(metaSchema, '$vocabulary');
    const base = this.#baseOf(uri, metaSchema, location);
    if (listed === undefined || !base.keywords.has('$vocabulary'))
      return new Dialect(uri, base.specification, base.vocabularies);
    const vocabularies = this.#listed(listed, base.specification, uri);
    const required = Object.keys(listed as JsonObject).filter((name) => (listed as JsonObject)[name]);
    return new Dialect(uri, base.specification, vocabularies, new Set(required));
  }

  /** The dialect that a meta-schema is itself written in. */
  #baseOf(uri: string, metaSchema: JsonObject, location: string): Dialect {
    const declared = this.#statedUri(memberOf(metaSchema, '$schema'));
    const isCircular = typeof declared === 'string' && this.#isChoosing(declared, uri);
    if (declared === undefined || isCircular) {
      const listed = memberOf(metaSchema, '$vocabulary');
      const standard = this.standards.find(
        ({ vocabularies: [core] }) => isObject(listed) && memberOf(listed, core.uri) !== undefined,
      );
      if (standard !== undefined) return standard.dialect;
      throw new SchemaError(
        'unknown-dialect',
        `the meta-schema ${printable(uri)} ${isCircular ? 'refers to itself' : 'states no dialect'}, so its keywords ` +
          'are unknown; set its `$schema` to a standard dialect, or list a core vocabulary in its `$vocabulary`',
        { location },
      );
    }
    // Not `choose`: the added vocabularies may clash with a standard one that this meta-schema leaves out.
    const standard = typeof declared === 'string' ? this.standardAt(declared) : undefined;
    if (standard?.dialect.keywords.has('$vocabulary') && memberOf(metaSchema, '$vocabulary'))
      return standard.dialect;
    this.#choosing.add(uri);
    try {
      return this.choose(declared, `${uri}#/$schema`);
    } finally {
      this.#choosing.delete(uri);
    }
  }

  #isChoosing(declared: string, current: string): boolean {
    const { uri } = this.findMetaSchema(declared);
    return this.standardAt(declared) === undefined && (uri === current || this.#choosing.has(uri));
  }

  #listed(listed: unknown, specification: Specification, metaSchemaUri: string): Vocabulary[] {
    const location = `${metaSchemaUri}#/$vocabulary`;
    if (!isObject(listed) || keysOf(listed, this.meter).some((uri) => typeof listed[uri] !== 'boolean')) {
      throw new SchemaError('invalid-schema', 'must map vocabulary URIs to true or false', { location });
    }
    const known = [
      ...this.vocabularies,
      ...this.standards.flatMap(({ vocabularies, optionalVocabularies = [] }) => [
        ...vocabularies,
        ...optionalVocabularies,
      ]),
    ];
    const chosen = new Set([specification.vocabularies[0]]);
    for (const [uri, required] of metered(Object.entries(listed), this.meter, Price.Vocabulary)) {
      const vocabulary = known.find((candidate) => urisOf(candidate).includes(uri));
      if (vocabulary !== undefined) chosen.add(vocabulary);
      else if (required) {
        const problem = `the required vocabulary ${printable(uri)} is unknown; pass it in the \`vocabularies\` option`;
        throw new SchemaError('unknown-vocabulary', problem, { location });
      }
    }
    return [...chosen];
  }
}
