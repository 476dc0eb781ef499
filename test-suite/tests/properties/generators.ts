import fc from 'fast-check';

// Names and values come from small pools, so that schemas and instances meet often.

const name = fc.constantFrom('a', 'b', 'c', 'kind', 'ab');
const scalar = fc.constantFrom(null, true, false, 0, 1, 2, -1, 1.5, 6, '', 'a', 'b', 'ab', 'abc', '😀');
const typeName = fc.constantFrom(
  'null',
  'boolean',
  'integer',
  'number',
  'string',
  'array',
  'object',
  'object',
);
// Not the empty pattern, which the peer's `additionalProperties` takes to match nothing.
const pattern = fc.constantFrom('^a', 'b$', '^.$', '^[a-c]+$', 'kind|c', '^(ab|a)$', '(?:)');
const count = fc.integer({ min: 0, max: 3 });
const bound = fc.constantFrom(-1, 0, 1, 1.5, 2);
const names = fc.uniqueArray(name, { minLength: 1, maxLength: 3 });
const recordOf = (key, value, maxKeys = 4) => fc.dictionary(key, value, { maxKeys, noNullPrototype: true });

function valueTo(depth) {
  if (depth === 0) return scalar;
  const child = valueTo(depth - 1);
  return fc.oneof({ arbitrary: scalar, weight: 2 }, fc.array(child, { maxLength: 4 }), {
    arbitrary: recordOf(name, child, 5),
    weight: 3,
  });
}

export const instance = valueTo(3);

export const DIALECT_URIS = {
  4: 'http://json-schema.org/draft-04/schema',
  7: 'http://json-schema.org/draft-07/schema',
  2019: 'https://json-schema.org/draft/2019-09/schema',
  2020: 'https://json-schema.org/draft/2020-12/schema',
};

const DEFINITIONS = 3;

function assertions(draft) {
  return {
    type: fc.oneof(typeName, fc.uniqueArray(typeName, { minLength: 1, maxLength: 3 })),
    enum: fc.uniqueArray(fc.oneof(scalar, scalar, valueTo(1)), {
      minLength: 1,
      maxLength: 4,
      selector: canonical,
    }),
    multipleOf: fc.constantFrom(1, 2, 0.5),
    minimum: bound,
    maximum: bound,
    minLength: count,
    maxLength: count,
    pattern,
    minItems: count,
    maxItems: count,
    uniqueItems: fc.boolean(),
    minProperties: count,
    maxProperties: count,
    required: names,
    ...(draft >= 7 && {
      const: fc.oneof(scalar, valueTo(1)),
      exclusiveMinimum: bound,
      exclusiveMaximum: bound,
    }),
    ...(draft >= 2019 && {
      minContains: count,
      maxContains: count,
      dependentRequired: recordOf(name, names, 2),
    }),
  };
}

const canonical = (value) => JSON.stringify(value, ['a', 'ab', 'b', 'c', 'kind']);

function applicators(draft, here, below) {
  const several = (schema) => fc.array(schema, { minLength: 1, maxLength: 3 });
  const tagged = fc
    .tuple(fc.uniqueArray(scalar, { minLength: 1, maxLength: 2 }), fc.boolean(), here)
    .map(([tags, isRequired, rest]) => ({
      properties: { kind: { enum: tags } },
      ...(isRequired && { required: ['kind'] }),
      allOf: [rest],
    }));
  const switches = several(fc.tuple(tagged, here).map(([condition, then]) => ({ if: condition, then })));
  return {
    properties: recordOf(name, below),
    patternProperties: recordOf(pattern, below, 2),
    additionalProperties: fc.oneof(fc.constant(false), below),
    allOf: draft >= 7 ? fc.oneof(several(here), switches) : several(here),
    anyOf: fc.oneof(several(here), several(tagged)),
    oneOf: fc.oneof(several(here), several(tagged)),
    not: here,
    ...(draft < 2020
      ? { items: fc.oneof(below, several(below)), additionalItems: below }
      : { items: below, prefixItems: several(below) }),
    ...(draft < 2019 && { dependencies: recordOf(name, fc.oneof(names, here), 2) }),
    ...(draft >= 7 && { if: here, then: here, else: here, contains: below, propertyNames: below }),
    ...(draft >= 2019 && {
      dependentSchemas: recordOf(name, here, 2),
      unevaluatedProperties: fc.oneof(fc.constant(false), below),
      unevaluatedItems: fc.oneof(fc.constant(false), below),
    }),
  };
}

const entriesOf = (keywords) =>
  Object.entries(keywords).map(([keyword, value]) => fc.tuple(fc.constant(keyword), value));

/** Whole schemas, whose definitions are resources that may have a dynamic anchor. None loops in place. */
export function schemaOf(draft) {
  const known = new Map();
  const simple = fc.oneof(...entriesOf(assertions(draft)));
  const uriOf = (index) => (draft >= 2019 ? `d${index}` : `#/definitions/d${index}`);

  /** In place, it refers only to the definitions from `first` on. After a move, to any. */
  function subschema(depth, first) {
    const key = `${depth} ${first}`;
    if (known.has(key)) return known.get(key);
    const kinds = [{ arbitrary: simple, weight: 5 }];
    if (depth > 0) {
      const keywords = applicators(draft, subschema(depth - 1, first), subschema(depth - 1, -1));
      const favoured = ['properties', 'allOf', 'unevaluatedProperties'].filter(
        (keyword) => keyword in keywords,
      );
      const entries = [
        ...entriesOf(keywords),
        ...favoured.flatMap((keyword) => entriesOf({ [keyword]: keywords[keyword] })),
      ];
      kinds.push({ arbitrary: fc.oneof(...entries), weight: 12 });
    }
    const targets = Array.from({ length: DEFINITIONS }, (_, index) => index).filter(
      (index) => index >= first,
    );
    const references = targets.map((index) => ['$ref', uriOf(index)]);
    if (first < 0 && draft === 2019) references.push(['$recursiveRef', '#']);
    if (first < 0 && draft === 2020) references.push(['$dynamicRef', 'd2#node'], ['$dynamicRef', 'd2#node']);
    const objects = [fc.array(fc.oneof(...kinds), { maxLength: 3 }).map(Object.fromEntries)];
    if (references.length > 0) {
      const siblings = draft >= 2019 ? fc.array(fc.oneof(...kinds), { maxLength: 2 }) : fc.constant([]);
      objects.push(
        fc
          .tuple(fc.constantFrom(...references), siblings)
          .map(([reference, rest]) => Object.fromEntries([reference, ...rest])),
      );
    }
    const schema = fc.oneof(
      { arbitrary: objects[0], weight: 8 },
      ...objects.slice(1).map((arbitrary) => ({ arbitrary, weight: 3 })),
      ...(draft >= 7 ? [fc.boolean()] : []),
    );
    known.set(key, schema);
    return schema;
  }

  const anchor = draft === 2019 ? { $recursiveAnchor: true } : { $dynamicAnchor: 'node' };
  const definition = (index) =>
    fc.tuple(subschema(2, index + 1), fc.boolean()).map(([body, hasAnchor]) => {
      if (draft < 2019) return body;
      const keywords = typeof body === 'boolean' ? { allOf: [body] } : body;
      return { $id: uriOf(index), ...((hasAnchor || index === 2) && anchor), ...keywords };
    });
  return fc
    .tuple(subschema(3, 0), ...Array.from({ length: DEFINITIONS }, (_, index) => definition(index)))
    .map(([root, ...definitions]) => ({
      $schema: DIALECT_URIS[draft],
      allOf: [root],
      [draft >= 2019 ? '$defs' : 'definitions']: Object.fromEntries(
        definitions.map((body, index) => [`d${index}`, body]),
      ),
    }));
}
