import { SchemaError } from '../errors.js';
import { memberOf } from '../json/members.js';
import { appendKey } from '../json/pointer.js';
import { hasType, isObject, type JsonObject } from '../json/type.js';
import type { ValueSchema } from '../plugin/value-schema.js';
import { aType, found, list, plural, show } from '../wording/show.js';
import { didYouMean, nearest } from '../wording/suggest.js';
import { locationOf, type Site } from './resource.js';

type SubschemaVisitor = (schema: unknown, pointer: string) => unknown;

export function isSchema(value: unknown): value is JsonObject | boolean {
  return typeof value === 'boolean' || isObject(value);
}

/** Whether a value has a type that `expected` allows. */
export function fitsType(expected: ValueSchema, value: unknown): boolean {
  const { type, anyOf } = expected;
  if (anyOf !== undefined) return anyOf.some((alternative) => fitsType(alternative, value));
  return type === undefined || (type === 'schema' ? isSchema(value) : hasType(value, type));
}

/** Visits the subschemas in a keyword's value. Passes over what is malformed, which may never be reached. */
export function forEachSubschema(
  expected: ValueSchema,
  value: unknown,
  pointer: string,
  visit: SubschemaVisitor,
): void {
  const { type, anyOf, items, properties, additionalProperties } = expected;
  if (type === 'schema') {
    if (isSchema(value)) visit(value, pointer);
  } else if (anyOf !== undefined) {
    const alternative = anyOf.find((candidate) => fitsType(candidate, value));
    if (alternative !== undefined) forEachSubschema(alternative, value, pointer, visit);
  } else if (Array.isArray(value)) {
    if (items === undefined) return;
    // Stops at the first hole, so that the length of a sparse array costs nothing.
    for (let index = 0; value[index] !== undefined; index++) {
      forEachSubschema(items, value[index], `${pointer}/${index}`, visit);
    }
  } else if (isObject(value) && (properties ?? additionalProperties) !== undefined) {
    for (const name of Object.keys(value)) {
      const member = memberSchema(expected, name);
      if (member !== undefined) forEachSubschema(member, value[name], appendKey(pointer, name), visit);
    }
  }
}

/** Checks the value at `pointer` in the schema `owner`, and returns it as `ValueOf` describes. */
export function readValue(
  expected: ValueSchema,
  value: unknown,
  pointer: string,
  owner: Site,
  compile: SubschemaVisitor,
): unknown {
  if (!fitsType(expected, value) || !meetsRules(expected, value))
    throw badValue(expected, value, pointer, owner);

  const { type, anyOf, items, properties, additionalProperties } = expected;
  if (type === 'schema') return compile(value, pointer);
  if (anyOf !== undefined) {
    const alternative = anyOf.find((candidate) => fitsType(candidate, value)) as ValueSchema;
    return readValue(alternative, value, pointer, owner, compile);
  }
  if (Array.isArray(value) && items !== undefined) {
    const read: unknown[] = [];
    for (const item of value) read.push(readValue(items, item, `${pointer}/${read.length}`, owner, compile));
    // Sheds the spare capacity of an array that grew.
    return read.slice();
  }
  if (isObject(value) && (properties ?? additionalProperties) !== undefined) {
    const read = new Map<string, unknown>();
    for (const name of Object.keys(value)) {
      if (value[name] === undefined) continue;
      read.set(
        name,
        readValue(memberSchema(expected, name) ?? {}, value[name], appendKey(pointer, name), owner, compile),
      );
    }
    return properties === undefined ? read : Object.fromEntries(read);
  }
  return value;
}

function memberSchema(
  { properties, additionalProperties }: ValueSchema,
  name: string,
): ValueSchema | undefined {
  return properties !== undefined && Object.hasOwn(properties, name)
    ? properties[name]
    : additionalProperties;
}

function meetsRules(expected: ValueSchema, value: unknown): boolean {
  if (expected.enum !== undefined) return (expected.enum as unknown[]).includes(value);
  if (typeof value === 'string')
    return expected.pattern === undefined || new RegExp(expected.pattern, 'u').test(value);
  if (typeof value === 'number') {
    const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum } = expected;
    return (
      !(value < minimum || value > maximum) && (exclusiveMinimum === undefined || value > exclusiveMinimum)
    );
  }
  if (Array.isArray(value)) return value.length >= (expected.minItems ?? 0);
  return (
    !isObject(value) || (expected.required?.every((name) => memberOf(value, name) !== undefined) ?? true)
  );
}

export function badValue(expected: ValueSchema, value: unknown, pointer: string, owner: Site): SchemaError {
  const actual = fitsType(expected, value) ? show(value) : found(value);
  const hint = didYouMean(nearest(value, expected.enum ?? []));
  return new SchemaError('invalid-schema', `must be ${describe(expected)}, not ${actual}${hint}`, {
    location: locationOf(owner, pointer),
  });
}

function describe(expected: ValueSchema): string {
  const { description, type, anyOf, minimum, maximum, exclusiveMinimum, pattern, minItems, required } =
    expected;
  if (description !== undefined) return description;
  if (anyOf !== undefined) return list(anyOf, 'or', describe);
  if (expected.enum !== undefined) return list(expected.enum, 'or');
  if (type === 'schema') return 'a schema (an object or a boolean)';
  const rules = [
    minimum !== undefined && `of at least ${minimum}`,
    maximum !== undefined && `of at most ${maximum}`,
    exclusiveMinimum !== undefined && `above ${exclusiveMinimum}`,
    pattern !== undefined && `that matches ${pattern}`,
    minItems !== undefined && `with at least ${plural(minItems, 'item')}`,
    required !== undefined && `with ${list(required, 'and')}`,
  ].filter(Boolean);
  return `${type === undefined ? 'a value' : list([type].flat(), 'or', aType)} ${rules.join(' and ')}`.trim();
}
