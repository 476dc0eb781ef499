import { isObject } from '../json/type.js';
import { SchemaError } from '../wording/errors.js';
import type { Keyword } from './keyword.js';

/** A set of keywords under one URI. */
export interface Vocabulary {
  /** The name by which a meta-schema's `$vocabulary` chooses it. */
  readonly uri: string;
  /** Further names for the same vocabulary. */
  readonly aliases?: readonly string[];
  readonly keywords: readonly Keyword[];
  /** The vocabularies, or their URIs, that a dialect must also have. */
  readonly requires?: readonly (Vocabulary | string)[];
  /** The URIs of vocabularies that it stands in for when another `requires` them. */
  readonly provides?: readonly string[];
  /** Meta-schemas that come with it, by URI. They resolve without being registered. */
  readonly metaSchemas?: { readonly [uri: string]: unknown };
}

/** Declares a vocabulary, for the `vocabularies` option. */
export function defineVocabulary(definition: Vocabulary): Vocabulary {
  checkVocabulary(definition);
  return definition;
}

export function checkVocabulary(candidate: unknown): void {
  const isKeyword = (keyword: unknown): boolean =>
    isObject(keyword) && typeof keyword.name === 'string' && Array.isArray(keyword.behaviours);
  const { uri, keywords } = isObject(candidate) ? candidate : ({} as Partial<Vocabulary>);
  if (typeof uri !== 'string' || !Array.isArray(keywords) || !keywords.every(isKeyword)) {
    throw new SchemaError(
      'invalid-vocabulary',
      'a vocabulary needs a `uri`, and `keywords` made by defineKeyword',
    );
  }
}

export function urisOf(vocabulary: Vocabulary): string[] {
  return [vocabulary.uri, ...(vocabulary.aliases ?? [])];
}
