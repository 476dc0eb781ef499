// What a vocabulary is declared with. Every entry point passes all of it on to users.

export type { Meter } from '@schemarena/meter';
export type { Key } from './json/pointer.js';
export type { JsonObject, JsonType } from './json/type.js';
export type { CompileContext, KeywordOptions } from './plugin/compile-context.js';
export type { Evaluation } from './plugin/evaluation.js';
export type { Bounds, Demand, Facts, Pattern } from './plugin/facts.js';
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
export type { Failure } from './wording/failures.js';
