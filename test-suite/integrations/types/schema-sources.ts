// One schema from each source. The type checker reads this file, and schema-sources.test.ts runs what it exports.

import type { FromSchema } from 'json-schema-to-ts';
import { compile, type Validator } from 'schemarena';
import Type from 'typebox';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import type { User } from './user.js';
import imported from './user.schema.json' with { type: 'json' };

export const fromJson = compile<User>(imported);
expectTypeOf(fromJson).toEqualTypeOf<Validator<User>>();

const constant = {
  type: 'object',
  properties: {
    name: { type: 'string' },
    role: { enum: ['admin', 'guest'] },
    tags: { type: 'array', items: { type: 'string' } },
  },
  required: ['name', 'role'],
  additionalProperties: false,
} as const;
export const fromConstant = compile<FromSchema<typeof constant>>(constant);
expectTypeOf(fromConstant.assert).returns.toEqualTypeOf<User>();

const boxed = Type.Object({
  name: Type.String(),
  role: Type.Union([Type.Literal('admin'), Type.Literal('guest')]),
  tags: Type.Optional(Type.Array(Type.String())),
});
export const fromTypeBox = compile<Type.Static<typeof boxed>>(boxed, { strict: true });
expectTypeOf(fromTypeBox.assert).returns.toEqualTypeOf<User>();

const zodUser = z.object({
  name: z.string(),
  role: z.enum(['admin', 'guest']),
  tags: z.array(z.string()).optional(),
});
export const fromZod = compile<z.infer<typeof zodUser>>(z.toJSONSchema(zodUser), { strict: true });
expectTypeOf(fromZod.assert).returns.toEqualTypeOf<User>();

// Options may be constant too.
const options = { schemas: [{ $id: 'urn:example:user', ...constant }], formats: 'assert' } as const;
export const fromRegistered = compile<User>({ $ref: 'urn:example:user' }, options);
