import {
  addressOf,
  defineStandard,
  type JsonObject,
  type Keyword,
  type Spelling,
  type Standard,
  type Vocabulary,
} from '@schemarena/core';
import { definitionsFrom } from './meta-schema/definitions.js';
import { describe, type Idiom } from './meta-schema/describe.js';
import { nullSwitch } from './spellings.js';

interface ModularSpecification {
  readonly name: string;
  readonly idiom: Idiom;
  readonly vocabularies: readonly Vocabulary[];
  readonly optionalVocabularies?: readonly Vocabulary[];
  /** The vocabulary, if any, that the standard meta-schema lists as `false`. */
  readonly notRequired?: Vocabulary;
  readonly retainedKeywords: readonly Keyword[];
  readonly spellings: readonly Spelling[];
  /** Keywords that have no effect, but whose values the meta-schema still restricts. */
  readonly reservedKeywords?: readonly Keyword[];
  /** The names in each vocabulary's `$defs`. */
  readonly definitions: Readonly<Record<string, readonly string[]>>;
}

/** A version made of vocabularies, each with a meta-schema of its own at `meta/<name>`. */
export function defineModularStandard(specification: ModularSpecification): Standard {
  const {
    name,
    idiom,
    vocabularies,
    optionalVocabularies = [],
    retainedKeywords,
    reservedKeywords = [],
  } = specification;
  const metaUriOf = ({ uri }: Vocabulary): string => uri.replace('/vocab/', '/meta/');

  const whole = (): JsonObject => ({
    $id: idiom.uri,
    $vocabulary: Object.fromEntries(
      vocabularies.map((vocabulary) => [vocabulary.uri, vocabulary !== specification.notRequired]),
    ),
    ...describe(idiom, [...retainedKeywords, ...reservedKeywords]),
    allOf: vocabularies.map((vocabulary) => ({ $ref: metaUriOf(vocabulary) })),
  });

  const part = (vocabulary: Vocabulary): JsonObject => {
    const { uri, keywords } = vocabulary;
    const names = specification.definitions[uri.slice(uri.lastIndexOf('/') + 1)];
    return {
      $id: metaUriOf(vocabulary),
      $vocabulary: { [uri]: true },
      ...describe(idiom, keywords),
      ...(names && { $defs: definitionsFrom(idiom, keywords, names) }),
    };
  };

  return defineStandard({
    name,
    uris: [idiom.uri],
    vocabularies,
    optionalVocabularies,
    retainedKeywords,
    spellings: specification.spellings,
    nullSwitch,
    metaSchema(address) {
      if (address === addressOf(idiom.uri)) return whole();
      const vocabulary = [...vocabularies, ...optionalVocabularies].find(
        (each) => addressOf(metaUriOf(each)) === address,
      );
      return vocabulary && part(vocabulary);
    },
    describe: (keywords) => describe(idiom, keywords),
  });
}
