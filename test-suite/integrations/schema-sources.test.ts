import { compile } from 'schemarena';
import Type from 'typebox';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { URIS } from '../tests/keywords.js';
import * as validators from './types/schema-sources.js';

describe.each(Object.entries(validators))('%s', (_, validator) => {
  it('accepts a user', () => {
    const user = { name: 'a', role: 'admin', tags: ['b'] };
    expect(validator.assert(user)).toBe(user);
  });

  it('finds each fault', () => {
    const { errors } = validator.validate({ role: 'root', tags: [1] });
    expect(errors.map(({ instanceLocation }) => instanceLocation).sort()).toEqual(['', '/role', '/tags/0']);
  });
});

describe.each(['draft-04', 'draft-07', 'draft-2020-12'])("Zod's output for %s", (target) => {
  const Tree = z.strictObject({
    id: z.email().nullable(),
    pair: z.tuple([z.string(), z.number().positive()]).optional(),
    get children() {
      return z.array(Tree).optional();
    },
  });

  it.each([
    [true, { id: null, pair: ['a', 1], children: [{ id: 'a@example.com' }] }],
    [false, { id: null, children: [{ id: 'a' }] }],
    [false, { id: null, pair: ['a', 0] }],
    [false, { id: null, extra: 1 }],
  ])('agrees with Zod: %s for %j', (valid, data) => {
    expect(Tree.safeParse(data).success).toBe(valid);
    expect(compile(z.toJSONSchema(Tree, { target }), { strict: true }).isValid(data)).toBe(valid);
  });
});

describe.each([URIS['draft-07'], URIS['2020-12']])('TypeBox in %s', (defaultDialect) => {
  it('writes tuples as draft 7 does', () => {
    const Pair = Type.Tuple([Type.String(), Type.Number()]);
    const { isValid } = compile(Pair, { defaultDialect });
    expect(
      [
        ['a', 1],
        ['a', 'b'],
        ['a', 1, 2],
      ].map(isValid),
    ).toEqual([true, false, false]);
  });

  it('has recursive types', () => {
    const Tree = Type.Cyclic({ Tree: Type.Object({ children: Type.Array(Type.Ref('Tree')) }) }, 'Tree');
    const { isValid } = compile(Tree, { defaultDialect });
    expect([{ children: [{ children: [] }] }, { children: [{}] }].map(isValid)).toEqual([true, false]);
  });

  it('has recursive types inside others, with aliases', () => {
    const types = { Node: Type.Object({ next: Type.Optional(Type.Ref('Link')) }), Link: Type.Ref('Node') };
    const List = Type.Cyclic(types, 'Link');
    const { isValid } = compile(Type.Object({ a: List, b: Type.Array(List) }), { defaultDialect });
    expect(
      [
        { a: { next: {} }, b: [{}] },
        { a: {}, b: [{ next: 1 }] },
      ].map(isValid),
    ).toEqual([true, false]);
  });
});

describe.each([
  ['Zod 3', z3],
  ['Zod 4', z],
  ['Zod Mini', mini],
])('a schema of %s', (_, zod) => {
  it('is refused, before and after its own use, wherever it stands', () => {
    const user = zod.object({ name: zod.string() });
    const refusal = 'a schema must be parsed JSON, not a validator';
    expect(() => compile(user)).toThrow(`#: ${refusal}`);
    user['~standard'].validate({});
    expect(() => compile(user)).toThrow(`#: ${refusal}`);
    expect(() => compile({ properties: user.shape })).toThrow(`#/properties/name: ${refusal}`);
    expect(() => compile({ $ref: 'urn:a' }, { schemas: { 'urn:a': user } })).toThrow(`urn:a#: ${refusal}`);
  });
});

it("takes Zod's output as a subschema, and a property that is named ~standard", () => {
  const { isValid } = compile({ properties: { '~standard': z.toJSONSchema(z.string()) } });
  expect([{ '~standard': 'a' }, { '~standard': 1 }].map(isValid)).toEqual([true, false]);
});
