import {
  asWritten,
  type Compilation,
  encodeFragment,
  isObject,
  type JsonObject,
  list,
  type Meter,
  metered,
  SchemaError,
  type Site,
  show,
} from '@schemarena/core';
import { Price } from '@schemarena/meter';

const HUGE_INDEX = 2 ** 30;

/** Leads from a changed copy of a schema to the schema. */
const ORIGINAL = Symbol();

/**
 * A schema as one document in the dialect that Standard JSON Schema calls `target`. No keyword is translated: the
 * text is compiled alone in that dialect, and refused unless the same keywords have effect and the references
 * lead to the same schemas.
 */
export function restate(
  site: Site,
  compilation: Compilation,
  target: unknown,
  meter: Meter,
): Record<string, unknown> {
  const uris = compilation.standards.map(({ uris }) => uris[0]).filter(targetOf);
  const $schema = uris.find((uri) => targetOf(uri) === target);
  if ($schema === undefined) {
    const known = list(uris.map(targetOf), 'or');
    throw new SchemaError('invalid-option', `the target must be ${known}, not ${show(target)}`);
  }
  if (!isObject(site.schema)) return site.schema ? {} : { not: {} };

  const ours = compilation.census(site);
  const { counts, resources, targets } = ours;
  const [document, start] = bundle(
    site,
    counts.has('$ref') ? resources : [],
    $schema.includes('/draft/') ? '$defs' : 'definitions',
    meter,
  );
  const refusal = `the schema cannot be given as one document of ${target}`;
  const other = compilation.alone({ ...document, $schema, [ORIGINAL]: site.schema });
  let theirs: typeof ours;
  try {
    theirs = other.call(() => other.census(other.resolve(start, other.root())), meter);
  } catch (cause) {
    throw cause instanceof SchemaError
      ? new SchemaError('invalid-option', `${refusal}: ${cause.message}`, { cause })
      : cause;
  }
  const changed = [...counts.keys(), ...theirs.counts.keys()].filter(
    (name) => counts.get(name) !== theirs.counts.get(name),
  );
  const isMisled = [...theirs.targets].some(([from, to]) => targets.get(originalOf(from)) !== originalOf(to));
  if (changed.length > 0 || isMisled) {
    throw new SchemaError(
      'invalid-option',
      `${refusal}: ${show(changed.find(Boolean) ?? '$ref')} would have another effect`,
    );
  }
  return copyOf('$schema' in document ? { ...document, $schema } : document, meter) as Record<
    string,
    unknown
  >;
}

/** An object cannot stand for `false`, so it stays itself and the reference to it is refused. */
function originalOf(schema: unknown): unknown {
  return (schema as { [ORIGINAL]?: unknown } | undefined)?.[ORIGINAL] || schema;
}

/** Such as `draft-07` or `draft-2020-12`. v1 has no such name. */
function targetOf(uri: string): string {
  return uri.split('/').slice(3, -1).join('-');
}

/** A document with what the schema's references lead to, and the reference to the schema in it. */
function bundle(
  { schema, resource, pointer }: Site,
  reached: Iterable<Site>,
  place: string,
  meter: Meter,
): [JsonObject, start: string] {
  let document = schema as JsonObject;
  let start = '#';
  const others = new Map<string, JsonObject>();
  // A document may hold thousands of the resources, and is copied once.
  for (const other of new Set(Array.from(reached, ({ resource }) => resource.document))) {
    if (other.schema !== resource.document.schema)
      others.set(other.uri, {
        ...(other.schema as JsonObject),
        [ORIGINAL]: other.schema,
        $schema: undefined,
        $id: asWritten(other.uri, ''),
      });
    else if (document === schema && schema !== resource.schema) {
      const { $defs, definitions } = resource.schema as JsonObject;
      if (/^\/(\$defs|definitions)\//.test(pointer)) start += encodeFragment(pointer, meter);
      document = { ...(start === '#' ? document : { $ref: start }), $defs, definitions };
    }
  }
  if (others.size === 0) return [document, start];
  const stored = { ...(document[place] as JsonObject), ...Object.fromEntries(others) };
  return [{ ...document, $id: asWritten(resource.uri, '') || undefined, [place]: stored }, start];
}

/** Callers change what they are given, and the validator keeps the original. */
function copyOf(value: unknown, meter: Meter): unknown {
  if (Array.isArray(value)) return metered(value, meter, Price.Entry).map((item) => copyOf(item, meter));
  if (!isObject(value) || value instanceof Date) return value;
  const members = metered(Object.entries(value), meter, Price.ComparedMember);
  const copies = members.flatMap(([name, member]) =>
    member === undefined ? [] : [[name, copyOf(member, meter)]],
  );
  if (!/^\d/.test(members[0]?.[0])) return Object.fromEntries(copies);
  // V8 gives a name such as "1000" a slot for each index below it, unless the object has had a huge one.
  const copy = Object.fromEntries([[HUGE_INDEX, undefined], ...copies]);
  if (copy[HUGE_INDEX] === undefined) delete copy[HUGE_INDEX];
  return copy;
}
