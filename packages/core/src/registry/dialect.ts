import { maskOf, Type } from '../json/type.js';
import type { Keyword } from '../plugin/keyword.js';
import { holdsSubschemas } from '../plugin/value-schema.js';
import { urisOf, type Vocabulary } from '../plugin/vocabulary.js';
import { SchemaError } from '../wording/errors.js';
import { printable, show } from '../wording/show.js';
import { orderKeywords } from './keyword-order.js';

/** A published version of JSON Schema: its standard dialect, and the rules that dialects built on it inherit. */
export interface Specification {
  /** For messages, as in "draft 7". */
  readonly name: string;
  /** The URIs of its meta-schema, the canonical one first. */
  readonly uris: readonly string[];
  /** The first is the core vocabulary, which no dialect can leave out. */
  readonly vocabularies: readonly Vocabulary[];
  /** Vocabularies that only a custom meta-schema can turn on. */
  readonly optionalVocabularies?: readonly Vocabulary[];
  /** Keywords of no vocabulary, known unless a vocabulary claims their name. */
  readonly retainedKeywords?: readonly Keyword[];
  /** If present, an unknown keyword is refused unless it starts with this. */
  readonly extensionPrefix?: string;
  /** What other drafts write in another way. */
  readonly spellings: readonly Spelling[];
  /** A later draft's place for subschemas. It stays unknown, but is searched for names that are found nowhere else. */
  readonly annex?: Keyword;
  /** An unknown keyword with which authors mean to allow `null`, and what to tell them when `null` fails. */
  readonly nullSwitch: { readonly name: string; readonly advice: string };
  /** One of its meta-schemas, by URI without the scheme. */
  metaSchema(address: string): unknown;
  /** A self-contained meta-schema that describes these keywords. */
  describe(keywords: readonly Keyword[]): unknown;
}

/** Another draft's way to write a keyword. A document that states no dialect is read by it, and others are refused. */
export interface Spelling {
  /** What reads it. The first stands in for the keyword that shows the spelling, and the others for its siblings. */
  readonly keywords: readonly Keyword[];
  isShownBy(value: unknown): boolean;
  /** Names the draft and the remedy. */
  readonly advice?: string;
}

/** A keyword with what the compiler derives from its declaration. */
export interface DialectKeyword {
  readonly keyword: Keyword;
  /** The keyword's own. Keywords have many layouts, so it is quicker to find here. */
  readonly evaluate: Keyword['evaluate'];
  /** Its place in the order of evaluation. */
  readonly rank: number;
  readonly types: Type;
  readonly hasSubschemas: boolean;
  readonly isApplicator: boolean;
  hasStandIn: boolean;
}

/** A keyword as a spelling has it, where the sibling `shownIn` shows that spelling. */
export interface StandIn {
  readonly entry: DialectKeyword;
  readonly spelling: Spelling;
  readonly shownIn: string;
}

/** The keywords that a meta-schema turns on. Building one checks that its vocabularies fit together. */
export class Dialect {
  readonly keywords = new Map<string, DialectKeyword>();
  readonly standIns = new Map<string, StandIn>();
  readonly identifiers: readonly Keyword[];
  readonly siblingHiders: readonly Keyword[];
  readonly vocabularyUris: ReadonlySet<string>;

  constructor(
    readonly uri: string,
    readonly specification: Specification,
    readonly vocabularies: readonly Vocabulary[],
    /** The vocabularies that a custom meta-schema lists as required. */
    readonly requiredUris: ReadonlySet<string> = new Set(),
  ) {
    this.vocabularyUris = new Set(vocabularies.flatMap(urisOf));
    for (const vocabulary of vocabularies) this.#checkRequirements(vocabulary);

    const keywords = orderKeywords(this.#gatherKeywords());
    for (const [rank, keyword] of keywords.entries()) this.keywords.set(keyword.name, derive(keyword, rank));
    for (const spelling of specification.spellings) this.#addStandIns(spelling);
    this.identifiers = keywords.filter((keyword) => keyword.identify);
    this.siblingHiders = keywords.filter((keyword) => keyword.hidesSiblings);
  }

  #addStandIns(spelling: Spelling): void {
    const shownIn = spelling.keywords[0].name;
    const own = this.keywords.get(shownIn);
    // A custom dialect may lack the keyword, or mean something else by its name.
    if (!own || !this.specification.vocabularies.some(({ keywords }) => keywords.includes(own.keyword)))
      return;
    for (const keyword of spelling.keywords) {
      const replaced = this.keywords.get(keyword.name);
      if (replaced) replaced.hasStandIn = true;
      const rank = replaced?.rank ?? own.rank + 0.5;
      this.standIns.set(keyword.name, { entry: derive(keyword, rank), spelling, shownIn });
    }
  }

  #checkRequirements({ uri, requires = [] }: Vocabulary): void {
    for (const required of requires) {
      const requiredUri = typeof required === 'string' ? required : required.uri;
      if (this.vocabularyUris.has(requiredUri)) continue;
      if (this.vocabularies.some(({ provides }) => provides?.includes(requiredUri))) continue;
      throw new SchemaError(
        'invalid-vocabulary',
        `the vocabulary ${uri} needs ${requiredUri}, which the dialect ${printable(this.uri)} lacks; ` +
          'add it to `vocabularies`, and to `$vocabulary` in a custom meta-schema',
      );
    }
  }

  #gatherKeywords(): Keyword[] {
    const claims = new Map<string, { keyword: Keyword; uri: string }>();
    for (const { uri, keywords } of this.vocabularies) {
      for (const keyword of keywords) {
        const earlier = claims.get(keyword.name);
        if (earlier !== undefined && earlier.keyword !== keyword) {
          throw new SchemaError(
            'invalid-vocabulary',
            `${earlier.uri} and ${uri} both define the keyword ${show(keyword.name)}; ` +
              'rename it, or leave one of them out with a custom meta-schema; ' +
              'if they come from two copies of the library, take both from one',
          );
        }
        claims.set(keyword.name, { keyword, uri });
      }
    }
    const retained = this.specification.retainedKeywords?.filter(({ name }) => !claims.has(name)) ?? [];
    return [...Array.from(claims.values(), ({ keyword }) => keyword), ...retained];
  }
}

/** A specification with its standard dialect, which every compilation without further vocabularies shares. */
export interface Standard extends Specification {
  readonly dialect: Dialect;
}

export function defineStandard(specification: Specification): Standard {
  let dialect: Dialect | undefined;
  return {
    ...specification,
    // Built on first use, so that importing seven dialects costs no more than importing one.
    get dialect(): Dialect {
      dialect ??= new Dialect(specification.uris[0], specification, specification.vocabularies);
      return dialect;
    },
  };
}

function derive(keyword: Keyword, rank: number): DialectKeyword {
  return {
    keyword,
    evaluate: keyword.evaluate,
    rank,
    types: typesFor(keyword),
    hasSubschemas: holdsSubschemas(keyword.value),
    isApplicator: keyword.behaviours.includes('applicator'),
    hasStandIn: false,
  };
}

function typesFor({ appliesTo }: Keyword): Type {
  const types = appliesTo === undefined ? Type.Any : maskOf(appliesTo);
  return types & Type.Fraction ? types | Type.Infinite : types;
}
