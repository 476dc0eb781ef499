import {
  compile,
  type Options,
  SchemaError,
  ValidationError,
  type ValidationResult,
  type Validator,
} from 'schemarena';
import { list, printable, show } from 'schemarena/helpers';
import { badArgument, headerIn } from './arguments.js';
import { readJson } from './body.js';
import { isJson, readContentType } from './media-type.js';
import { MessageError } from './message-error.js';
import { schemasOf } from './schemas-of.js';

/** The options of `compile`, but for `retrieve`: the sender chooses the URIs, so none is ever looked up. */
export interface MessageOptions extends Omit<Options, 'retrieve' | 'baseUri'> {
  /** A longer body is a `MessageError`. 128 MiB if absent. */
  readonly maxBodyBytes?: number;
}

/** The verdict on a message's body. */
export interface MessageResult extends ValidationResult {
  /** The parsed body. */
  readonly data: unknown;
  /** The URIs of the schemas that the message names. */
  readonly schemas: string[];
  /** The validator for all of them together. */
  readonly validator: Validator;
}

/** Senders can name endless combinations of schemas, so only the latest stay compiled. */
const KEPT_VALIDATORS = 100;
/** They can also spell one schema in thousands of ways, so a longer list of URIs is compiled each time. */
const LONGEST_KEPT = 2_000;

/** Validates requests and responses against the registered schemas that their headers name. */
export class MessageValidator {
  readonly #options: Options;
  readonly #maxBodyBytes: number;
  readonly #validators = new Map<string, Validator>();

  constructor(options: MessageOptions = {}) {
    // Refuses bad options now, and not at the first message.
    compile({}, options);
    const { maxBodyBytes = 128 * 2 ** 20, ...rest } = options;
    if (typeof maxBodyBytes !== 'number' || !(maxBodyBytes > 0))
      throw badArgument('`maxBodyBytes`', 'a positive number', maxBodyBytes);
    this.#maxBodyBytes = maxBodyBytes;
    this.#options = { ...rest, retrieve: undefined, baseUri: undefined };
  }

  /** The verdict of all the named schemas, or a `MessageError` if there can be none. The body stays readable. */
  async validate(message: Request | Response): Promise<MessageResult> {
    if (typeof message?.clone !== 'function')
      throw badArgument('a message', 'a Request or a Response', message);
    const { type } = readContentType(headerIn(message.headers, 'content-type'));
    if (type !== '' && !isJson(type))
      throw new MessageError(
        'unsupported-media-type',
        `The body is not JSON: its media type is ${show(type)}`,
      );

    const schemas = schemasOf(message.headers, message.url);
    if (schemas.length === 0) {
      throw new MessageError(
        'no-schema',
        'The message names no schema; it needs a `schema` parameter in Content-Type, or a Link with rel="describedby"',
      );
    }
    const validator = this.#cached(schemas, (uris) => compileAll(uris, this.#options));
    const data = await readJson(message, this.#maxBodyBytes);
    return { ...validator.validate(data), data, schemas, validator };
  }

  /** As `validate`, but gives the parsed body if it is valid, and rejects with a `ValidationError` if not. */
  assert(message: Request | Response): Promise<unknown>;
  /** The sender chooses what the message names, so only a schema of your choice, which must hold too, vouches for `T`. */
  assert<T = unknown>(message: Request | Response, schemaUri: string): Promise<T>;
  async assert(message: Request | Response, schemaUri?: string): Promise<unknown> {
    const own =
      schemaUri === undefined
        ? undefined
        : this.#cached(schemaUri, ($ref) => compile({ $ref }, this.#options));
    const { valid, errors, truncated, data } = await this.validate(message);
    if (!valid) throw new ValidationError(errors, truncated);
    return own ? own.assert(data) : data;
  }

  #cached<Uris extends string | readonly string[]>(uris: Uris, make: (uris: Uris) => Validator): Validator {
    const key = JSON.stringify(uris);
    if (key.length > LONGEST_KEPT) return make(uris);
    // A copy, since a URI that was cut from a header keeps all of that header in memory.
    const validator = this.#validators.get(key) ?? make(JSON.parse(key));
    this.#validators.delete(key);
    this.#validators.set(key, validator);
    const [oldest] = this.#validators.keys();
    if (this.#validators.size > KEPT_VALIDATORS) this.#validators.delete(oldest);
    return validator;
  }
}

function compileAll(uris: readonly string[], options: Options): Validator {
  const all = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    allOf: uris.map(($ref) => ({ $ref })),
  };
  try {
    const validator = compile(all, options);
    // A URI such as `#` leads back into `all`, and that loop shows on any instance.
    validator.output(null, 'basic');
    return validator;
  } catch (cause) {
    // A fault that lies in a registered document is not the sender's.
    if (!(cause instanceof SchemaError) || !cause.location.startsWith('#')) throw cause;
    const missing = cause.missing.length > 0 ? cause.missing : uris;
    const named = list(missing, cause.missing.length > 0 ? 'and' : 'or', printable);
    throw new MessageError('unknown-schema', `The message names an unknown schema: ${named}`, {
      missing,
      cause,
    });
  }
}
