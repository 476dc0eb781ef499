import {
  Compilation,
  type Options,
  type SchemaPlace,
  type Standard,
  type ValidationResult,
  walk,
} from '@schemarena/core';
import { createValidator, type Validator } from './validator.js';

// Each function has a type of its own, so that editors show its comment from every entry point.

export type Compile = {
  /** Compiles a schema. Throws a `SchemaError` if it cannot be used, and a `LimitError` if it is too large. */
  <T = unknown>(schema: unknown, options?: Options): Validator<T>;
};

export type CompileAsync = {
  /** As `compile`, for a `retrieve` option that gives promises. */
  <T = unknown>(schema: unknown, options?: Options): Promise<Validator<T>>;
};

export type IsValid = {
  /** Compiles the schema and gives one verdict. To check more data, `compile` once. */
  <T = unknown>(schema: unknown, data: unknown, options?: Options): data is T;
};

export type Validate = {
  /** Compiles the schema and gives one verdict with its errors. To check more data, `compile` once. */
  (schema: unknown, data: unknown, options?: Options): ValidationResult;
};

export type AssertValid = {
  /** Compiles the schema, and returns the data or throws a `ValidationError`. To check more data, `compile` once. */
  <T = unknown>(schema: unknown, data: unknown, options?: Options): T;
};

export type Walk = {
  /** Every subschema of a document, each before those inside it. References are not followed. */
  (schema: unknown, options?: Options): SchemaPlace[];
};

export interface Functions {
  compile: Compile;
  compileAsync: CompileAsync;
  isValid: IsValid;
  validate: Validate;
  assertValid: AssertValid;
}

/** The functions of an entry point that knows these dialects, of which the first is the default. */
export function functionsFor(standards: readonly Standard[]): Functions {
  function compile<T>(schema: unknown, options: Options = {}): Validator<T> {
    const compilation = new Compilation(schema, options, standards);
    return createValidator(compilation.compile(), compilation);
  }
  return {
    compile,
    async compileAsync(schema, options = {}) {
      const compilation = new Compilation(schema, options, standards);
      return createValidator(await compilation.compileAsync(), compilation);
    },
    isValid: <T>(schema: unknown, data: unknown, options?: Options): data is T =>
      compile(schema, options).isValid(data),
    validate: (schema, data, options) => compile(schema, options).validate(data),
    assertValid: <T>(schema: unknown, data: unknown, options?: Options) =>
      compile<T>(schema, options).assert(data),
  };
}

/** Apart from the others, so that a bundle can leave it out. */
export function walkFor(standards: readonly Standard[]): Walk {
  return (schema, options = {}) => walk(new Compilation(schema, options, standards));
}
