import { type Meter, metered, Price } from '@schemarena/meter';
import { keysOf, memberOf } from '../json/members.js';
import { interned } from '../json/name.js';
import { pointerTo } from '../json/pointer.js';
import { hasType, isObject, type JsonObject } from '../json/type.js';
import type { ValueSchema } from '../plugin/value-schema.js';
import { SchemaError } from '../wording/errors.js';
import { aType, found, list, plural, show } from '../wording/show.js';
import { didYouMean, nearest } from '../wording/suggest.js';
import { locationOf, type Site } from './resource.js';

type SubschemaVisitor = (schema: unknown, pointer: string) => unknown;

/** What reading a keyword's value takes. */
export interface ValueReader {
  /** The schema that holds the keyword. */
  readonly owner: Site;
  readonly meter: Meter;
  /** Gives what stands for a subschema, whose pointer starts at `owner`. */
  readonly hold: SubschemaVisitor;
}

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
  meter: Meter,
  visit: SubschemaVisitor,
): void {
  const { type, anyOf, items, properties, additionalProperties } = expected;
  if (type === 'schema') {
    if (isSchema(value)) visit(value, pointer);
  } else if (anyOf !== undefined) {
    const alternative = anyOf.find((candidate) => fitsType(candidate, value));
    if (alternative !== undefined) forEachSubschema(alternative, value, pointer, meter, visit);
  } else if (Array.isArray(value)) {
    if (items === undefined) return;
    // Stops at the first hole, so that the length of a sparse array costs nothing.
    for (let index = 0; value[index] !== undefined; index++) {
      meter.spend(Price.ValuePart);
      forEachSubschema(items, value[index], pointerTo(index, pointer, meter), meter, visit);
    }
  } else if (isObject(value) && (properties ?? additionalProperties) !== undefined) {
    for (const name of metered(keysOf(value, meter), meter, Price.ValuePart)) {
      const member = memberSchema(expected, name);
      if (member !== undefined)
        forEachSubschema(member, value[name], pointerTo(name, pointer, meter), meter, visit);
    }
  }
}

/** Checks the value at `pointer` from the reader's schema, and returns it as `ValueOf` describes. */
export function readValue(
  expected: ValueSchema,
  value: unknown,
  pointer: string,
  reader: ValueReader,
): unknown {
  const { owner, meter } = reader;
  if (!fitsType(expected, value) || !meetsRules(expected, value, meter)) {
    if (owner.resource.isLenient && isEmptyMap(expected, value))
      return readValue(expected, {}, pointer, reader);
    throw badValue(expected, value, pointer, owner);
  }

  const { type, anyOf, items, properties, additionalProperties } = expected;
  if (type === 'schema') return reader.hold(value, pointer);
  if (anyOf !== undefined) {
    const alternative = anyOf.find((candidate) => fitsType(candidate, value)) as ValueSchema;
    return readValue(alternative, value, pointer, reader);
  }
  if (Array.isArray(value) && items !== undefined) {
    const read: unknown[] = [];
    for (const item of metered(value, meter, Price.ValuePart))
      read.push(asName(readValue(items, item, pointerTo(read.length, pointer, meter), reader), meter));
    // Sheds the spare capacity of an array that grew.
    return read.slice();
  }
  if (isObject(value) && (properties ?? additionalProperties) !== undefined) {
    const read = new Map<string, unknown>();
    for (const name of metered(keysOf(value, meter), meter, Price.ValuePart)) {
      read.set(
        name,
        readValue(memberSchema(expected, name) ?? {}, value[name], pointerTo(name, pointer, meter), reader),
      );
    }
    return properties === undefined ? read : Object.fromEntries(read);
  }
  return value;
}

/** A string in a list may be the name of a member, and be compared with an instance's keys. */
function asName(item: unknown, meter: Meter): unknown {
  return typeof item === 'string' ? interned(item, meter) : item;
}

function memberSchema(
  { properties, additionalProperties }: ValueSchema,
  name: string,
): ValueSchema | undefined {
  return properties !== undefined && Object.hasOwn(properties, name)
    ? properties[name]
    : additionalProperties;
}

function meetsRules(expected: ValueSchema, value: unknown, meter: Meter): boolean {
  if (expected.enum !== undefined) return (expected.enum as unknown[]).includes(value);
  if (typeof value === 'string')
    return (
      expected.pattern === undefined ||
      new RegExp(expected.pattern, 'u').test(metered(value, meter, Price.ReadCharacter))
    );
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

/** PHP has one type for lists and maps, and writes an empty one as a list. */
function isEmptyMap({ type }: ValueSchema, value: unknown): boolean {
  return type === 'object' && Array.isArray(value) && value.length === 0;
}

function badValue(expected: ValueSchema, value: unknown, pointer: string, owner: Site): SchemaError {
  const actual = fitsType(expected, value) ? show(value) : found(value);
  const spelling = owner.resource.dialect.standIns.get(pointer.slice(1))?.spelling;
  const advice = isEmptyMap(expected, value)
    ? 'PHP writes an empty map so, but no draft does: write {}'
    : spelling?.isShownBy(value) && spelling.advice;
  const hint = advice ? `; ${advice}` : didYouMean(nearest(value, expected.enum ?? []));
  return new SchemaError('invalid-schema', `must be ${describe(expected)}, not ${actual}${hint}`, {
    location: locationOf(owner, owner.pointer + pointer),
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
