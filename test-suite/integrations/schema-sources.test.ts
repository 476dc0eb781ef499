import { compile } from 'schemarena';
import Type from 'typebox';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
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

describe('TypeBox', () => {
  it('writes tuples as draft 7 does', () => {
    const Pair = Type.Tuple([Type.String(), Type.Number()]);
    expect(() => compile(Pair)).toThrow(/#\/items: .*prefixItems/);
    const { isValid } = compile(Pair, { defaultDialect: 'http://json-schema.org/draft-07/schema#' });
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
    const { isValid } = compile(Tree);
    expect([{ children: [{ children: [] }] }, { children: [{}] }].map(isValid)).toEqual([true, false]);
  });
});
