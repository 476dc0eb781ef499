import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { InferRequestType } from 'hono';
import type { hc } from 'hono/client';
import { compile } from 'schemarena';
import { expectTypeOf } from 'vitest';
import type { app } from '../../../docs/examples/hono.js';
import type { User } from './user.js';

const validator = compile<User>({});

validator satisfies StandardSchemaV1<User, User>;
validator satisfies StandardJSONSchemaV1<User, User>;
compile({}) satisfies StandardSchemaV1;
// @ts-expect-error: its output is a user
validator satisfies StandardSchemaV1<unknown, string>;

expectTypeOf<StandardSchemaV1.InferInput<typeof validator>>().toEqualTypeOf<User>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof validator>>().toEqualTypeOf<User>();

// The result is never a promise, and `issues` tells its two kinds apart.
const result = validator['~standard'].validate(null);
// @ts-expect-error: there may be no value
result.value;
if (result.issues) expectTypeOf(result.issues[0].path).toEqualTypeOf<(string | number)[]>();
else expectTypeOf(result.value).toEqualTypeOf<User>();

// The type reaches a framework's client.
declare const client: ReturnType<typeof hc<typeof app>>;
expectTypeOf<InferRequestType<typeof client.orders.$post>['json']['items']>().toEqualTypeOf<
  { sku: string; quantity: number }[]
>();
