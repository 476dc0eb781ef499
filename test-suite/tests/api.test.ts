import { runInNewContext } from 'node:vm';
import {
  assertValid,
  compile,
  isValid,
  Registry,
  SchemaError,
  ValidationError,
  validate,
  walk,
} from 'schemarena';
import { proposals } from 'schemarena/proposals';
import { describe, expect, it } from 'vitest';
import { thrown } from './thrown.js';

const person = { type: 'object', properties: { age: { minimum: 0 } }, required: ['name'] };

function deepFreeze(value) {
  for (const child of Object.values(value))
    if (typeof child === 'object' && child !== null) deepFreeze(child);
  return Object.freeze(value);
}

describe('a validator', () => {
  const validator = compile(deepFreeze(person));

  it('has methods that work detached, also as callbacks that get an index', () => {
    const rows = deepFreeze([{ name: 'a' }, {}, { name: 'b', age: -1 }]);
    expect(rows.filter(validator.isValid)).toEqual([rows[0]]);
    expect(rows.map(validator.validate).map(({ errors }) => errors.length)).toEqual([0, 1, 1]);
    expect(rows.slice(0, 1).map(validator.assert)[0]).toBe(rows[0]);
  });

  it('throws a ValidationError that lists the errors', () => {
    const error = thrown(() => validator.assert({ name: 'a', age: -1 }));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.message).toBe('/age: must be at least 0, not -1');
    expect(error.errors).toEqual(validator.validate({ name: 'a', age: -1 }).errors);
  });

  it('remembers nothing about an instance', () => {
    const instance = { name: 'a', age: 1 };
    expect(validator.isValid(instance)).toBe(true);
    instance.age = -1;
    expect(validator.isValid(instance)).toBe(false);
  });

  it('gives results that the caller may change', () => {
    const closed = compile({
      properties: { a: { enum: [1], type: ['integer'] } },
      additionalProperties: false,
      required: ['b'],
    });
    const first = closed.validate({ a: 'x', other: 1 });
    const copy = structuredClone(first);
    for (const error of first.errors) {
      for (const value of Object.values(error.params)) if (Array.isArray(value)) value.length = 0;
      error.params.changed = true;
    }
    expect(closed.validate({ a: 'x', other: 1 })).toEqual(copy);
  });

  it('gives a validator for a part of its schema', () => {
    const api = compile({ components: { id: { $ref: '#/components/count' }, count: { type: 'integer' } } });
    expect([1, 'a'].map(api.subschema('#/components/id').isValid)).toEqual([true, false]);
    expect(thrown(() => api.subschema('#/components/ids'))).toMatchObject({ code: 'unresolved-reference' });
    expect(thrown(() => api.subschema(5))).toMatchObject({ code: 'invalid-option' });
  });
});

it('has one-shot forms', () => {
  const options = { formats: 'assert' };
  expect(isValid({ format: 'date' }, 'soon', options)).toBe(false);
  expect(validate({ format: 'date' }, '2030-01-01', options)).toEqual({
    valid: true,
    errors: [],
    truncated: false,
  });
  expect(assertValid(true, 5)).toBe(5);
  expect(() => assertValid(false, 5)).toThrow(ValidationError);
});

it.each([
  [null, /options must be an object/],
  [{ formats: true }, /`formats` must be "all", "assert" or "annotate", not true/],
  [{ format: 'assert' }, /no option named "format"; did you mean "formats"/],
  [{ limits: { step: 1 } }, /did you mean "steps"/],
  [{ limits: { depth: -1 } }, /limits.depth must be a positive number/],
  [{ maxErrors: 1.5 }, /`maxErrors`/],
  [{ schemas: new Map() }, /`schemas`/],
  [{ schemas: [{ type: 'string' }] }, /has no identifier/],
  [{ vocabularies: [{}] }, /defineKeyword/],
  [{ defaultDialect: 'draft-07' }, /unknown dialect draft-07/],
])('refuses the options %j', (options, message) => {
  const error = thrown(() => compile({ $ref: 'other' }, options));
  expect(error).toBeInstanceOf(SchemaError);
  expect(error.message).toMatch(message);
});

it('passes over an option that resembles none of its own', () => {
  expect(isValid({ type: 'string' }, 1, { allErrors: true })).toBe(false);
});

it('refuses a format check that is async, which would pass every string', () => {
  const options = { formats: 'assert', customFormats: { late: async () => false } };
  expect(thrown(() => isValid({ format: 'late' }, 'a', options)).code).toBe('invalid-option');
});

describe('JavaScript values', () => {
  it.each([Number.NaN, Infinity, undefined, () => 1, 1n, Symbol('a')])('%s has no JSON type', (value) => {
    expect(isValid({ type: ['null', 'boolean', 'number', 'string', 'array', 'object'] }, value)).toBe(false);
    expect(isValid({ minimum: 5, maxLength: 0, required: ['a'] }, value)).toBe(true);
  });

  const closed = {
    properties: { a: { type: 'array' } },
    required: ['a'],
    additionalProperties: false,
    maxProperties: 1,
  };
  it.each([
    ['without a prototype', Object.assign(Object.create(null), { a: [] }), true],
    ['from another realm', runInNewContext('({ a: [] })'), true],
    ['with an undefined property', { a: [], b: undefined }, true],
    ['with inherited properties', Object.assign(Object.create({ b: 1 }), { a: [] }), true],
    ['whose member is undefined', { a: undefined }, false],
    ['whose member is inherited', Object.create({ a: [] }), false],
  ])('an object %s', (_, instance, valid) => {
    for (const schema of [closed, { required: ['a'] }]) {
      const validator = compile(schema);
      expect([validator.isValid(instance), validator.output(instance, 'verbose').valid]).toEqual([
        valid,
        valid,
      ]);
    }
  });

  it.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'length'])(
    '%s is an ordinary name',
    (name) => {
      const { isValid: check } = compile(
        JSON.parse(`{"properties": {"${name}": {"type": "integer"}}, "required": ["${name}"]}`),
      );
      expect([`{"${name}": 1}`, `{"${name}": "a"}`, '{}'].map((text) => check(JSON.parse(text)))).toEqual([
        true,
        false,
        false,
      ]);
    },
  );
});

describe('walk', () => {
  const schema = {
    $id: 'https://example.com/root',
    properties: { 'a/b': { items: true } },
    const: { not: {} },
    examples: [{ not: {} }],
    $defs: {
      old: { $schema: 'http://json-schema.org/draft-07/schema#', $id: 'old', items: [{ $ref: 'root' }] },
    },
    propertyDependencies: { kind: { cat: {} } },
  };

  it('gives each subschema its location, base URI and dialect, and enters no data', () => {
    expect(
      walk(schema).map(({ location, baseUri, dialect }) => [location, baseUri, dialect.split('/').at(-2)]),
    ).toEqual([
      ['', 'https://example.com/root', '2020-12'],
      ['/properties/a~1b', 'https://example.com/root', '2020-12'],
      ['/properties/a~1b/items', 'https://example.com/root', '2020-12'],
      ['/$defs/old', 'https://example.com/old', 'draft-07'],
      ['/$defs/old/items/0', 'https://example.com/old', 'draft-07'],
    ]);
  });

  it('enters custom applicators', () => {
    expect(walk(schema, { vocabularies: [proposals] }).at(-1).location).toBe(
      '/propertyDependencies/kind/cat',
    );
  });

  it('follows a reference only when asked to', () => {
    const place = walk(schema).at(-1);
    expect(place.absoluteLocation).toBe('https://example.com/old#/items/0');
    expect(place.resolve('root').schema).toBe(schema);
    expect(walk({ $ref: 'https://example.com/missing' })).toHaveLength(1);
  });
});

it.each([
  [{ maximum: 5 }, [false, true]],
  [{ exclusiveMinimum: 5 }, [true, false]],
  [{ multipleOf: 2 }, [false, false]],
  [{ not: { minimum: 0 } }, [false, true]],
])('%j judges numbers that are too large for a double', (schema, verdicts) => {
  const { isValid, output } = compile(schema);
  const numbers = JSON.parse('[1e400, -1e400]');
  expect(numbers.map(isValid)).toEqual(verdicts);
  expect(numbers.map((number) => output(number, 'verbose').valid)).toEqual(verdicts);
});

it('checks the options of a registry', () => {
  expect(() => new Registry(null)).toThrow(SchemaError);
});
