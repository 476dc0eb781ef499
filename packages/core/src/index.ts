export * from './helpers.js';
export * from './plugin-api.js';

// The rest is for the packages that assemble validators. Vocabularies use none of it.

export { Compilation } from './compilation.js';
export {
  type KeywordError,
  LimitError,
  SchemaError,
  type SchemaErrorCode,
  ValidationError,
} from './errors.js';
export type { Limits } from './limits/limits.js';
export { checkOptions, type Options, type ValidateOptions } from './options.js';
export { Program, type ValidationResult } from './program.js';
export { Dialect, defineStandard, type Specification, type Standard } from './registry/dialect.js';
export { Registry, type RegistryOptions } from './registry/registry.js';
export type { Site } from './registry/resource.js';
export { addressOf } from './registry/uri.js';
export type { KeywordResult, Locations, SchemaResult } from './report/tracer.js';
export { type SchemaPlace, walk } from './walk.js';
