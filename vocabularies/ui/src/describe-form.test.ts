import { Registry } from 'schemarena';
import { describeForm, ui } from 'schemarena/ui';
import { describe, expect, it, vi } from 'vitest';

const DRAFT_3 = 'http://json-schema.org/draft-03/schema#';
const DRAFT_4 = 'http://json-schema.org/draft-04/schema#';
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

const text = { type: 'string' };
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const pointers = ({ fields }) => fields.map(({ pointer }) => pointer);
const requiredIn = ({ fields }) => fields.filter(({ required }) => required).map(({ pointer }) => pointer);
const named = (name, details) => expect.objectContaining({ name, ...details });

/** Definitions 0 to `length`, each made from a reference to the next. */
function chain(length, link, last = text) {
  const links = Array.from({ length }, (_, index) => link(ref(index + 1)));
  return { ...ref(0), $defs: { ...[...links, last] } };
}

describe('fields', () => {
  it('are plain data, with nothing that the schema does not say', () => {
    const schema = {
      title: 'Account',
      required: ['email'],
      properties: {
        email: { type: 'string', format: 'email', title: 'Email', placeholder: 'you@…', group: 'Contact' },
        age: { type: ['integer', 'null'], default: null, description: 'In years' },
        id: { hidden: true, readOnly: true },
      },
    };
    expect(describeForm(schema)).toStrictEqual({
      ...{ pointer: '', label: 'Account', widget: 'fieldset', required: true, type: 'object' },
      fields: [
        {
          ...{ pointer: '/email', label: 'Email', widget: 'email', required: true, type: 'string' },
          ...{ placeholder: 'you@…', group: 'Contact' },
        },
        {
          ...{ pointer: '/age', label: 'age', widget: 'number', required: false, type: 'integer' },
          ...{ description: 'In years', default: null },
        },
        { pointer: '/id', label: 'id', widget: 'json', required: false, hidden: true, readOnly: true },
      ],
    });
  });

  it('come through `$ref` and `allOf`, and merge by name', () => {
    const form = describeForm({
      properties: { b: { title: 'Own' } },
      ...ref('base'),
      allOf: [{ properties: { c: text }, required: ['a'] }],
      $defs: { base: { properties: { a: text, b: { title: 'Base', type: 'number', default: 0 } } } },
    });
    expect(pointers(form)).toEqual(['/b', '/a', '/c']);
    expect(requiredIn(form)).toEqual(['/a']);
    expect(form.fields[0]).toMatchObject({ label: 'Own', widget: 'number', default: 0 });
  });

  it('come from nowhere else', () => {
    const other = { properties: { other: text }, required: ['a'] };
    const form = describeForm({
      properties: { a: text, forbidden: false, gone: { allOf: [false] } },
      required: ['undeclared'],
      ...{ if: other, then: other, not: other, anyOf: [other], dependentSchemas: { a: other } },
      patternProperties: { x: text },
    });
    expect(pointers(form)).toEqual(['/a']);
    expect(requiredIn(form)).toEqual([]);
  });

  it('follow `order`, then the schema', () => {
    const properties = { a: {}, b: { order: 2 }, c: {}, d: ref('early'), e: { order: 2 } };
    const form = describeForm({ properties, $defs: { early: { order: -1 } } });
    expect(pointers(form)).toEqual(['/d', '/b', '/e', '/a', '/c']);
  });

  it('take any name', () => {
    const schema = JSON.parse(
      '{"properties": {"__proto__": {}, "a/b~": {}, "": {}, "toString": {}}, "required": ["__proto__"]}',
    );
    const form = describeForm(schema);
    expect(pointers(form)).toEqual(['/__proto__', '/a~1b~0', '/', '/toString']);
    expect(form.fields.map(({ label }) => label)).toEqual(['__proto__', 'a/b~', '', 'toString']);
    expect(requiredIn(form)).toEqual(['/__proto__']);
  });

  it('describe the items of a list', () => {
    const form = describeForm({ properties: { rows: { items: { properties: { name: text } } } } });
    expect(pointers(form.fields[0].item)).toEqual(['/rows/-/name']);
  });

  it('pass over annotations of the wrong type', () => {
    const schema = { title: 1, widget: {}, hidden: 'yes', allOf: [{ title: 'Name', type: 'string' }] };
    expect(describeForm(schema)).toStrictEqual(describeForm({ title: 'Name', type: 'string' }));
  });

  it('are read-only if any schema says so', () => {
    expect(describeForm({ readOnly: false, allOf: [{ readOnly: true }] }).readOnly).toBe(true);
  });
});

describe('widgets', () => {
  it.each([
    ['text', text],
    ['text', { type: 'string', format: 'constructor' }],
    ['text', { type: ['string', 'number'], allOf: [{ type: ['string', 'boolean'] }] }],
    ['email', { format: 'email' }],
    ['url', { type: 'string', format: 'uri' }],
    ['date-time', { type: ['null', 'string'], format: 'date-time' }],
    ['number', { type: 'number', format: 'date' }],
    ['checkbox', { type: 'boolean' }],
    ['select', { type: 'string', format: 'email', enum: ['a@example.com', 'b@example.com'] }],
    ['constant', { const: null }],
    ['list', { type: 'array', items: true }],
    ['json', { type: 'array' }],
    ['json', { prefixItems: [text], items: text }],
    ['json', { $schema: DRAFT_7, items: [text] }],
    ['json', { type: 'object' }],
    ['json', { type: ['string', 'number'] }],
    ['json', true],
    ['radio', { enum: [1, 2], widget: 'radio' }],
  ])('%s for %j', (widget, schema) => {
    expect(describeForm(schema).widget).toBe(widget);
  });

  it('narrow a number to an integer', () => {
    expect(describeForm({ type: 'number' }).type).toBe('number');
    expect(describeForm({ type: 'number', allOf: [{ type: 'integer' }] }).type).toBe('integer');
  });

  it('offer, once, each value that every `enum` allows', () => {
    const schema = { enum: ['a', 'b', 'a', { c: 1 }, null], allOf: [{ enum: [null, { c: 1 }, 'a', 'z'] }] };
    expect(describeForm(schema).options).toEqual([
      { label: 'a', value: 'a' },
      { label: '{"c": 1}', value: { c: 1 } },
      { label: 'null', value: null },
    ]);
  });
});

describe('choices', () => {
  const card = { title: 'Card', properties: { number: text } };
  const invoice = { title: 'Invoice', properties: { address: text } };

  it.each(['oneOf', 'anyOf'])('come from a `%s` whose branches all have a title', (keyword) => {
    const form = describeForm({ [keyword]: [card, ref('invoice')], $defs: { invoice } });
    expect(form).toMatchObject({
      widget: 'choice',
      choices: [{ keyword, branches: [{ pointer: '', label: 'Card' }, { label: 'Invoice' }] }],
    });
    expect(form.choices[0].branches.map(pointers)).toEqual([['/number'], ['/address']]);
    expect(describeForm({ [keyword]: [card, text] })).toStrictEqual(describeForm({}));
  });

  it('may be several', () => {
    const { choices } = describeForm({ oneOf: [card], allOf: [{ anyOf: [invoice] }] });
    expect(choices.map(({ keyword }) => keyword)).toEqual(['oneOf', 'anyOf']);
  });

  it('give a branch what the schemas around it say', () => {
    const form = describeForm({
      properties: { email: { type: 'string', title: 'Email' }, note: text },
      required: ['number'],
      oneOf: [{ title: 'By email', required: ['email'] }, card],
    });
    expect(requiredIn(form)).toEqual([]);
    expect(form.choices[0].branches).toMatchObject([
      { fields: [{ pointer: '/email', label: 'Email', widget: 'text', required: true }] },
      { fields: [{ pointer: '/number', required: true }] },
    ]);
  });

  it('among constants are labelled options', () => {
    const oneOf = [
      { const: 's', title: 'Small' },
      { enum: ['l'], title: 'Large' },
    ];
    const form = describeForm({ oneOf });
    expect(form).toMatchObject({ widget: 'select', type: 'string' });
    expect(form.options).toEqual([
      { label: 'Small', value: 's' },
      { label: 'Large', value: 'l' },
    ]);
    expect(form).not.toHaveProperty('choices');
  });
});

describe('recursion', () => {
  it('ends at a field that names the one it repeats', () => {
    const form = describeForm({
      properties: { boss: { $ref: '#', title: 'Boss' }, team: { items: { $ref: '#' } } },
    });
    expect(form.fields[0]).toStrictEqual({
      ...{ pointer: '/boss', label: 'Boss', widget: 'fieldset', required: false, type: 'object' },
      repeats: '',
    });
    expect(form.fields[1].item).toMatchObject({ pointer: '/team/-', repeats: '' });
  });

  it('is not a definition used twice, or a base that a child shares', () => {
    const form = describeForm({
      ...ref('base'),
      properties: { a: ref('base'), b: ref('base') },
      $defs: { base: { properties: { id: text } } },
    });
    expect(form.fields.slice(0, 2).map(pointers)).toEqual([['/a/id'], ['/b/id']]);
  });

  it('keeps what a recursive field adds', () => {
    const [next] = describeForm({ properties: { next: { $ref: '#', properties: { extra: text } } } }).fields;
    expect(next.fields).toMatchObject([
      { pointer: '/next/extra' },
      { pointer: '/next/next', repeats: '/next' },
    ]);
  });

  it('ends through a choice', () => {
    const form = describeForm({
      oneOf: [
        { title: 'Text', ...text },
        { title: 'List', items: { $ref: '#' } },
      ],
    });
    expect(form.choices[0].branches[1].item).toMatchObject({ widget: 'choice', repeats: '' });
  });

  it('ends in place', () => {
    expect(describeForm({ allOf: [{ $ref: '#' }], ...text }).widget).toBe('text');
    const [again] = describeForm({ title: 'Again', anyOf: [{ $ref: '#' }] }).choices[0].branches;
    expect(again).toStrictEqual({ pointer: '', label: 'Again', widget: 'json', required: true });
  });
});

describe('dialects and documents', () => {
  it('ignore the siblings of `$ref` up to draft 7', () => {
    const schema = { $ref: '#/definitions/a', title: 'Own', definitions: { a: { title: 'Target' } } };
    expect(describeForm(schema).label).toBe('Own');
    expect(describeForm(schema, { defaultDialect: DRAFT_7 }).label).toBe('Target');
  });

  it('ignore a keyword of another draft', () => {
    expect(describeForm({ $schema: DRAFT_4, const: 'a', ...text }).widget).toBe('text');
  });

  it('include draft 3', () => {
    const form = describeForm({
      $schema: DRAFT_3,
      extends: { properties: { a: { required: true }, b: {} } },
    });
    expect(pointers(form)).toEqual(['/a', '/b']);
    expect(requiredIn(form)).toEqual(['/a']);
  });

  it('include v1, which refuses unknown keywords', () => {
    expect(describeForm({ $schema: 'https://json-schema.org/v1', widget: 'map' }).widget).toBe('map');
  });

  it('resolve a reference against the resource that it is in', () => {
    const name = ref('name');
    const resource = ($id, title) => ({ $id, allOf: [name], $defs: { name: { title } } });
    const schemas = new Registry().add(resource('urn:example:a', 'A')).add(resource('urn:example:b', 'B'));
    const properties = { a: { $ref: 'urn:example:a' }, b: { $ref: 'urn:example:b' } };
    const { fields } = describeForm({ properties }, { schemas, vocabularies: [ui] });
    expect(fields.map(({ label }) => label)).toEqual(['A', 'B']);
  });

  it('retrieve each document once', () => {
    const retrieve = vi.fn(() => ({ widget: 'map' }));
    expect(describeForm({ $ref: 'urn:example:place' }, { retrieve }).widget).toBe('map');
    expect(retrieve).toHaveBeenCalledTimes(1);
  });
});

describe('bad input', () => {
  it.each([
    [{ properties: { a: { type: 'strnig' } } }, {}, { location: '#/properties/a/type' }],
    [{ properties: [{}] }, {}, { location: '#/properties' }],
    [{ $ref: 'urn:example:a' }, {}, { missing: ['urn:example:a'] }],
    [{ order: 'first' }, { strict: true }, { location: '#/order' }],
    [7, {}, { code: 'invalid-schema' }],
    [{}, null, { code: 'invalid-option' }],
    [{}, { vocabularies: 1 }, { code: 'invalid-option' }],
    [{}, { retrieve: 1 }, { code: 'invalid-option' }],
  ])('%j with %j is a SchemaError', (schema, options, details) => {
    expect(() => describeForm(schema, options)).toThrow(named('SchemaError', details));
  });
});

describe('limits', () => {
  const twice = (next) => ({ properties: { a: next, b: next } });
  const branchesTwice = (next) => ({ oneOf: ['A', 'B'].map((title) => ({ title, ...next })) });
  const once = (next) => ({ properties: { a: next } });
  const many = (make) => Array.from({ length: 20_000 }, (_, index) => make(index));
  const circular = {};
  circular.self = circular;

  it.each([
    ['properties that double 40 times', 'steps', chain(40, twice)],
    ['choices that double 40 times', 'steps', chain(40, branchesTwice)],
    ['a long `enum` in many fields', 'steps', chain(14, twice, { enum: many(String) })],
    [
      'a long `required` in many fields',
      'steps',
      chain(14, twice, { ...once(text), required: many(String) }),
    ],
    ['a long `allOf` in many fields', 'steps', chain(14, twice, { allOf: many(() => true) })],
    ['a large `default` in many fields', 'outputSize', chain(10, twice, { default: ['x'.repeat(1e6)] })],
    ['a circular `default`', 'steps', { default: circular }],
    ['deep nesting', 'depth', chain(1_000, once)],
  ])('stop %s', (_, limit, schema) => {
    expect(() => describeForm(schema)).toThrow(named('LimitError', { limit }));
  });

  it('leave `allOf`s that double 40 times, and a long run of references', () => {
    expect(describeForm(chain(40, (next) => ({ allOf: [next, { ...next }] }))).widget).toBe('text');
    expect(describeForm(chain(20_000, (next) => next)).widget).toBe('text');
  });

  it('can be raised beyond what a stack holds', () => {
    const limits = { depth: Infinity, steps: Infinity, outputSize: Infinity };
    let field = describeForm(chain(8_000, once), { limits });
    while (field.fields) [field] = field.fields;
    expect(field.pointer).toBe('/a'.repeat(8_000));
  });
});
