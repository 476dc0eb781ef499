import {
  appendKey,
  found,
  isObject,
  type JsonObject,
  type Meter,
  memberOf,
  printable,
  show,
} from '@schemarena/core';
import { type Pointer, readPointer } from './pointer.js';
import { type Refuse, readTemplate, type UriTemplate } from './uri-template.js';

/** A Link Description Object, with the keywords that build URIs made ready for use. */
export interface Description {
  /** A link of draft 6 may have no relation type, which is the empty string here. */
  readonly rels: readonly string[];
  readonly href: UriTemplate;
  readonly anchor: UriTemplate | undefined;
  readonly anchorPointer: Pointer | undefined;
  readonly templatePointers: ReadonlyMap<string, Pointer>;
  readonly templateRequired: readonly string[];
  readonly written: JsonObject;
}

/** Reads the value of `links`. It trusts nothing, since `links` also annotates where it is an unknown keyword. */
export function readDescriptions(value: unknown, refuse: Refuse, meter: Meter): Description[] {
  if (!Array.isArray(value)) return refuse(`must be an array of link descriptions, not ${found(value)}`);
  return Array.from(value, (written, index) =>
    isObject(written)
      ? readDescription(written, (problem) => refuse(`in link ${index}, ${problem}`), meter)
      : refuse(`link ${index} must be an object, not ${found(written)}`),
  );
}

function readDescription(written: JsonObject, refuse: Refuse, meter: Meter): Description {
  const within =
    (name: string): Refuse =>
    (problem) =>
      refuse(`${printable(name)}: ${problem}`);
  const optional = <Value>(
    name: string,
    read: (value: unknown, refuse: Refuse) => Value,
  ): Value | undefined => {
    const value = memberOf(written, name);
    meter.spend(10 + 5 * lengthOf(value));
    return value === undefined ? undefined : read(value, within(name));
  };

  const anchorPointer = optional('anchorPointer', readPointer);
  if (anchorPointer?.givesKey) within('anchorPointer')('must lead to a location, so it cannot end in "#"');
  const pointers = optional('templatePointers', readMembers) ?? [];
  for (const [, text] of pointers) meter.spend(20 + lengthOf(text));
  return {
    rels: optional('rel', readRelationTypes) ?? [''],
    href: optional('href', readTemplate) ?? refuse('`href` is missing'),
    anchor: optional('anchor', readTemplate),
    anchorPointer,
    templatePointers: new Map(
      pointers.map(([name, text]) => [name, readPointer(text, within(appendKey('templatePointers', name)))]),
    ),
    templateRequired: optional('templateRequired', readStrings) ?? [],
    written,
  };
}

function readRelationTypes(value: unknown, refuse: Refuse): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value) && value.length > 0) return readStrings(value, refuse);
  return refuse(`must be a string or an array of at least one, not ${show(value)}`);
}

function readStrings(value: unknown, refuse: Refuse): string[] {
  if (Array.isArray(value) && value.findIndex((item) => typeof item !== 'string') < 0)
    return [...new Set(value)];
  return refuse(`must be an array of strings, not ${show(value)}`);
}

function readMembers(value: unknown, refuse: Refuse): [string, unknown][] {
  if (!isObject(value)) return refuse(`must be an object, not ${found(value)}`);
  return Object.entries(value).filter(([, member]) => member !== undefined);
}

function lengthOf(value: unknown): number {
  return typeof value === 'string' || Array.isArray(value) ? value.length : 0;
}
