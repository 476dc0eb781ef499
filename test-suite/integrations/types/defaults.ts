// No default is filled in, so a property that has one must stay optional.

import type { FromSchema } from 'json-schema-to-ts';
import { compile } from 'schemarena';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const literal = { type: 'object', properties: { page: { type: 'number', default: 1 } } } as const;
type Query = FromSchema<typeof literal, { keepDefaultedPropertiesOptional: true }>;
expectTypeOf<FromSchema<typeof literal>['page']>().toEqualTypeOf<number>();
expectTypeOf(compile<Query>(literal).assert({}).page).toEqualTypeOf<number | undefined>();

const query = z.object({ page: z.number().default(1) });
const fromZod = compile<z.input<typeof query>>(z.toJSONSchema(query, { io: 'input' }));
expectTypeOf(fromZod.assert({}).page).toEqualTypeOf<number | undefined>();
