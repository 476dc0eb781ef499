import type { JsonType, JsonTypes } from '../json/type.js';
import type { Subschema } from './subschema.js';

/**
 * What a keyword's own value must be: a subset of JSON Schema, in which `{ type: 'schema' }` marks each
 * place that holds a subschema.
 */
export interface ValueSchema {
  readonly type?: JsonType | 'schema' | readonly JsonType[];
  readonly enum?: readonly (string | number | boolean | null)[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  /** Runs on the native `RegExp` with text from the schema, so it must not backtrack. */
  readonly pattern?: string;
  readonly items?: ValueSchema;
  readonly minItems?: number;
  readonly properties?: { readonly [name: string]: ValueSchema };
  readonly required?: readonly string[];
  readonly additionalProperties?: ValueSchema;
  /** Alternatives with different types. The first that allows the value's type decides. */
  readonly anyOf?: readonly ValueSchema[];
  /** Completes "must be …" in the error for a value that does not fit. */
  readonly description?: string;
}

/** Rules that only `strict` and the meta-schema enforce. */
export interface StrictValueSchema
  extends Omit<ValueSchema, 'items' | 'properties' | 'additionalProperties' | 'anyOf'> {
  readonly uniqueItems?: boolean;
  readonly format?: string;
  readonly items?: StrictValueSchema;
  readonly properties?: { readonly [name: string]: StrictValueSchema };
  readonly additionalProperties?: StrictValueSchema;
  readonly propertyNames?: StrictValueSchema;
  readonly anyOf?: readonly StrictValueSchema[];
}

/**
 * A checked value as a keyword receives it. Its subschemas are compiled, and an object that is described by
 * `additionalProperties` alone is a `Map`.
 */
export type ValueOf<S> = S extends { type: 'schema' }
  ? Subschema
  : S extends { anyOf: readonly (infer Alternative)[] }
    ? ValueOf<Alternative>
    : S extends { enum: readonly (infer Member)[] }
      ? Member
      : S extends { type: infer Names }
        ? Typed<Names extends readonly (infer Name)[] ? Name : Names, S>
        : unknown;

type Typed<Name, S> = Name extends 'array'
  ? readonly (S extends { items: infer Item } ? ValueOf<Item> : unknown)[]
  : Name extends 'object'
    ? ObjectOf<S>
    : JsonTypes[Name & JsonType];

type ObjectOf<S> = S extends { properties: infer Members }
  ? { readonly [Name in keyof Members]?: ValueOf<Members[Name]> } & {
      readonly [Name in keyof Members & (S extends { required: readonly (infer R)[] } ? R : never)]: ValueOf<
        Members[Name]
      >;
    }
  : S extends { additionalProperties: infer Member }
    ? ReadonlyMap<string, ValueOf<Member>>
    : JsonTypes['object'];

export function innerSchemas({
  items,
  additionalProperties,
  properties = {},
  anyOf = [],
}: ValueSchema): (ValueSchema | undefined)[] {
  return [items, additionalProperties, ...Object.values(properties), ...anyOf];
}

export function holdsSubschemas(schema: ValueSchema | undefined): boolean {
  return schema !== undefined && (schema.type === 'schema' || innerSchemas(schema).some(holdsSubschemas));
}
