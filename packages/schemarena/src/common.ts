// What every entry point with dialects exports, whichever they are.

export {
  type KeywordError,
  LimitError,
  type Limits,
  type Options,
  Registry,
  type RegistryOptions,
  SchemaError,
  type SchemaErrorCode,
  type SchemaPlace,
  type ValidateOptions,
  ValidationError,
  type ValidationResult,
} from '@schemarena/core';
export * from '@schemarena/core/plugin-api';
export {
  type Annotation,
  type ListOutput,
  type OutputFormat,
  type Outputs,
  type OutputUnit,
  outputFormats,
  type SchemaOutputUnit,
} from '@schemarena/output';
export type { Validator } from './validator.js';
