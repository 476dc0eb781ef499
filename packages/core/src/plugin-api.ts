export { equal } from './json/equal.js';
export { codePointLength, hasLengthWithin } from './json/length.js';
export { memberOf } from './json/members.js';
export type { Key } from './json/pointer.js';
export { hasType, isObject, type JsonObject, type JsonType, jsonTypeOf } from './json/type.js';
export { findRepeat, ValueSet } from './json/value-set.js';
export type { Meter } from './limits/budget.js';
export type { CompileContext, KeywordOptions } from './plugin/compile-context.js';
export type { Evaluation, Failure } from './plugin/evaluation.js';
export type { Bounds, Facts, Pattern } from './plugin/facts.js';
export {
  type AnnotationSource,
  type Behaviour,
  defineKeyword,
  type Identity,
  type Keyword,
  type KeywordDefinition,
} from './plugin/keyword.js';
export type { Subschema } from './plugin/subschema.js';
export type { StrictValueSchema, ValueOf, ValueSchema } from './plugin/value-schema.js';
export { defineVocabulary, type Vocabulary } from './plugin/vocabulary.js';
export { notAmong } from './wording/failures.js';
export { aType, found, list, plural, show } from './wording/show.js';
export { didYouMean, nearest } from './wording/suggest.js';
