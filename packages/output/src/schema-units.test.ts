import { compile } from 'schemarena';
import { describe, expect, it } from 'vitest';

const { output } = compile({
  $id: 'https://example.com/parcel',
  title: 'Parcel',
  properties: { weight: { $ref: '#/$defs/weight' }, note: { type: 'string' } },
  $defs: { weight: { title: 'Weight', minimum: 1, multipleOf: 2 } },
});

const unit = (valid, evaluationPath, pointer, instanceLocation, rest) => ({
  valid,
  evaluationPath,
  schemaLocation: `https://example.com/parcel#${pointer}`,
  instanceLocation,
  ...rest,
});
const root = (valid, rest) => unit(valid, '', '', '', rest);
const reference = (valid, rest) => unit(valid, '/properties/weight', '/properties/weight', '/weight', rest);
const weight = (valid, rest) => unit(valid, '/properties/weight/$ref', '/$defs/weight', '/weight', rest);
const note = unit(true, '/properties/note', '/properties/note', '/note');

const [good, bad] = [2, -1].map((grams) => ({ weight: grams, note: '' }));
const annotations = { title: 'Parcel', properties: ['weight', 'note'] };
const goodWeight = weight(true, { annotations: { title: 'Weight' } });
const badWeight = weight(false, {
  errors: {
    minimum: expect.stringContaining('at least 1'),
    multipleOf: expect.stringContaining('multiple of 2'),
  },
});

describe('list', () => {
  it('has only the units with annotations or errors, under a bare root', () => {
    expect(output(good, 'list')).toStrictEqual({
      valid: true,
      details: [root(true, { annotations }), goodWeight],
    });
    expect(output(bad, 'list')).toStrictEqual({ valid: false, details: [badWeight] });
    expect(compile(true).output(1, 'list')).toStrictEqual({ valid: true, details: [] });
  });

  it('does not prune a failed branch of a union that passes, but drops its annotations', () => {
    const { details } = compile({ anyOf: [{ title: 'A' }, { title: 'B', type: 'null' }] }).output(1, 'list');
    expect(details).toMatchObject([
      { valid: true, evaluationPath: '/anyOf/0', annotations: { title: 'A' } },
      { valid: false, evaluationPath: '/anyOf/1', errors: { type: expect.any(String) } },
    ]);
    expect(details[1]).not.toHaveProperty('annotations');
  });

  it.each([
    [{ required: ['a', 'b'] }, { required: expect.stringMatching(/"a".*"b"/) }],
    [false, { '': expect.any(String) }],
  ])('puts all the errors of %j in one unit', (schema, errors) => {
    expect(compile(schema).output({}, 'list').details).toMatchObject([{ evaluationPath: '', errors }]);
  });

  it('keeps a keyword named __proto__ as an ordinary name', () => {
    const [{ annotations: found }] = compile(JSON.parse('{"__proto__": {"a": 1}}')).output(1, 'list').details;
    expect(Object.entries(found)).toEqual([['__proto__', { a: 1 }]]);
  });
});

describe('hierarchical', () => {
  it('has a unit for each subschema, along the evaluation path', () => {
    expect(output(good, 'hierarchical')).toStrictEqual(
      root(true, { annotations, details: [reference(true, { details: [goodWeight] }), note] }),
    );
    expect(output(bad, 'hierarchical')).toStrictEqual(
      root(false, { details: [reference(false, { details: [badWeight] }), note] }),
    );
  });

  it('drops the annotations of a passing subschema under a failing one', () => {
    const { details } = output({ weight: 2, note: 1 }, 'hierarchical');
    expect(details[0]).toStrictEqual(reference(true, { details: [weight(true)] }));
  });

  it('has the condition and the branch that it chose', () => {
    const { details } = compile({ if: { type: 'null' }, then: false, else: true }).output(1, 'hierarchical');
    expect(details).toMatchObject([
      { valid: false, evaluationPath: '/if' },
      { valid: true, evaluationPath: '/else' },
    ]);
  });
});
