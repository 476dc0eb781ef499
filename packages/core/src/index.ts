// The plugin API. Vocabularies use nothing else, and the entry points pass all of it on to users.

// For the packages that assemble validators.
export { Compilation } from './compilation.js';
export {
  type KeywordError,
  LimitError,
  SchemaError,
  type SchemaErrorCode,
  ValidationError,
} from './errors.js';
export { keysInPointer } from './json/pointer.js';
export type { Limits } from './limits/limits.js';
export { checkOptions, type ErrorOptions, type Options } from './options.js';
export * from './plugin-api.js';
export { Program, type ValidationResult } from './program.js';
export { Dialect, defineStandard, type Specification, type Standard } from './registry/dialect.js';
export { Registry, type RegistryOptions } from './registry/registry.js';
export { uriOf } from './registry/resource.js';
export { addressOf, splitFragment } from './registry/uri.js';
export type { KeywordResult, Locations, SchemaResult } from './report/tracer.js';
export { type SchemaPlace, walk } from './walk.js';
