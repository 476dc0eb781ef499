/** The name of a JSON type. An integer is also a number. */
export type JsonType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';

/** An object whose own enumerable properties, unless `undefined`, are its JSON members. */
export type JsonObject = { readonly [name: string]: unknown };

/** What a value of each JSON type is to TypeScript. */
export interface JsonTypes {
  null: null;
  boolean: boolean;
  integer: number;
  number: number;
  string: string;
  array: readonly unknown[];
  object: JsonObject;
}

/** A set of types is a bitmask, in which every value has exactly one bit. */
export const enum Type {
  None = 0,
  Null = 1,
  Boolean = 2,
  Integer = 4,
  Fraction = 8,
  String = 16,
  Array = 32,
  Object = 64,
  /** What `JSON.parse` makes of `1e400`. It has no type, but must not slip past the keywords for numbers. */
  Infinite = 128,
  NotJson = 256,
  Number = Integer | Fraction,
  Scalar = Null | Boolean | Number | String,
  Container = Array | Object,
  Json = 127,
  Any = 511,
}

const MASKS: Readonly<Record<JsonType, Type>> = {
  object: Type.Object,
  array: Type.Array,
  string: Type.String,
  number: Type.Number,
  integer: Type.Integer,
  boolean: Type.Boolean,
  null: Type.Null,
};

export function typeBitOf(value: unknown): Type {
  if (typeof value === 'string') return Type.String;
  if (typeof value === 'number') return numberBitOf(value);
  if (typeof value === 'boolean') return Type.Boolean;
  if (value === null) return Type.Null;
  return typeof value !== 'object' ? Type.NotJson : Array.isArray(value) ? Type.Array : Type.Object;
}

export function numberBitOf(value: number): Type {
  if (Number.isInteger(value)) return Type.Integer;
  return Number.isFinite(value) ? Type.Fraction : Number.isNaN(value) ? Type.NotJson : Type.Infinite;
}

export function maskOf(types: JsonType | readonly JsonType[]): Type {
  if (typeof types === 'string') return MASKS[types];
  let mask = Type.None;
  for (const type of types) mask |= MASKS[type];
  return mask;
}

export function typesIn(mask: Type): JsonType[] {
  const types = (Object.keys(MASKS) as JsonType[]).filter((type) => (mask & MASKS[type]) === MASKS[type]);
  return types.includes('number') ? types.filter((type) => type !== 'integer') : types;
}

export function isJsonType(name: unknown): name is JsonType {
  return typeof name === 'string' && Object.hasOwn(MASKS, name);
}

/** The JSON type of a value, with `number` for integers too. `NaN`, a function and the like have none. */
export function jsonTypeOf(value: unknown): JsonType | undefined {
  const bit = typeBitOf(value);
  if (bit & (Type.Infinite | Type.NotJson)) return undefined;
  return bit === Type.Null ? 'null' : bit === Type.Array ? 'array' : (typeof value as JsonType);
}

/** Whether a value has one of these types, as the keyword `type` judges it. */
export function hasType(value: unknown, types: JsonType | readonly JsonType[]): boolean {
  return (typeBitOf(value) & maskOf(types)) !== 0;
}

/** Whether a value is a JSON object: neither `null` nor an array. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
