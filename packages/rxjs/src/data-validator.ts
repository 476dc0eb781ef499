import type { OperatorFunction } from 'rxjs';
import { compile, type Options, Registry, SchemaError, ValidationError, type Validator } from 'schemarena';
import { isObject, memberOf, show } from 'schemarena/helpers';
import { discriminate, validate } from './operators.js';
import type { Discriminate, ValidationProvider } from './provider.js';

/** RxJS operators for JSON Schemas that are known by `$id`. */
export class DataValidator implements ValidationProvider {
  readonly #options: Options;
  readonly #registry: Registry;
  readonly #validators = new Map<string, Validator>();

  /** Takes the options of `compile`. If `schemas` is a `Registry`, `addSchemas` adds to it. */
  constructor(options: Omit<Options, 'baseUri'> = {}) {
    // Refuses bad options now, and not when the first operator is made.
    compile({}, options);
    const { schemas = [] } = options;
    this.#registry = schemas instanceof Registry ? schemas : new Registry();
    // A registry's plain names do not resolve against a base URI, so references to them must not either.
    this.#options = { ...options, schemas: this.#registry, baseUri: undefined };
    if (Array.isArray(schemas)) this.addSchemas(schemas);
    else if (schemas !== this.#registry)
      for (const [uri, schema] of Object.entries(schemas)) this.#registry.add(schema, uri);
  }

  /** Makes schemas known by `$id`, which may be a plain name. They may refer to each other, in any order. */
  addSchemas(schemas: object | readonly object[]): this {
    const documents: readonly unknown[] = Array.isArray(schemas) ? schemas : [schemas];
    for (const document of documents) {
      // Drafts 3 and 4 spell it `id`.
      if (isObject(document) && isId(memberOf(document, '$id') ?? memberOf(document, 'id'))) continue;
      const problem = `the schema ${show(document)} needs an \`$id\` that is a name or a URI, such as "user"`;
      throw new SchemaError('invalid-option', problem);
    }
    for (const document of documents) this.#registry.add(document);
    // A new schema may claim an id that is in use, which compiling reports.
    this.#validators.clear();
    return this;
  }

  /** Passes valid values on, and errors the stream with a `ValidationError`. An unknown id throws at once. */
  readonly validate = <T = unknown>(id: string): OperatorFunction<unknown, T> =>
    validate((this.#validatorFor(id) as Validator<T>).assert);

  /** Groups values by schema. Without an `unknownKey`, an invalid one errors the stream with a `ValidationError`. */
  readonly discriminate = ((ids: readonly string[], unknownKey?: string) => {
    if (!Array.isArray(ids))
      throw new SchemaError('invalid-option', `\`ids\` must be an array, not ${show(ids)}`);
    if (unknownKey !== undefined && ids.includes(unknownKey)) {
      const problem = `\`unknownKey\` must not be one of the ids, or invalid values would pass as ${show(unknownKey)}`;
      throw new SchemaError('invalid-option', problem);
    }
    const candidates = ids.map((id) => ({ id, validator: this.#validatorFor(id) }));

    return discriminate((value) => {
      const key = candidates.find(({ validator }) => validator.isValid(value))?.id ?? unknownKey;
      if (key !== undefined) return key;
      const results = candidates.map(({ validator }) => validator.validate(value));
      throw new ValidationError(
        results.flatMap(({ errors }) => errors),
        results.some(({ truncated }) => truncated),
      );
    });
  }) as Discriminate;

  #validatorFor(id: string): Validator {
    if (!isId(id)) throw new SchemaError('invalid-option', `an id must be a name or a URI, not ${show(id)}`);
    const validator = this.#validators.get(id) ?? compileById(id, this.#options);
    this.#validators.set(id, validator);
    return validator;
  }
}

function compileById(id: string, options: Options): Validator {
  try {
    return compile({ $ref: id }, options);
  } catch (cause) {
    if (!(cause instanceof SchemaError) || cause.location !== '#/$ref') throw cause;
    const { code, missing } = cause;
    throw new SchemaError(code, `there is no schema with the id ${show(id)}; add it with addSchemas`, {
      missing,
      cause,
    });
  }
}

/** A fragment alone would name a part of whichever schema refers to it. */
function isId(value: unknown): value is string {
  return typeof value === 'string' && /^[^#]/.test(value);
}
