import {
  assertValid,
  compile,
  compileAsync,
  isValid,
  type ListOutput,
  type OutputUnit,
  type Validator,
} from 'schemarena';
import { compile as compileDraft7 } from 'schemarena/draft-07';
import { expectTypeOf } from 'vitest';
import type { User } from './user.js';

declare const data: unknown;
declare const rows: unknown[];
const validator = compile<User>({});

if (validator.isValid(data)) {
  expectTypeOf(data).toEqualTypeOf<User>();
  // @ts-expect-error: a user has no such member
  data.age;
} else {
  // @ts-expect-error: invalid data stays unknown
  data.name;
}
if (isValid<User>({}, data)) expectTypeOf(data).toEqualTypeOf<User>();

expectTypeOf(validator.assert(data)).toEqualTypeOf<User>();
expectTypeOf(assertValid<User>({}, data)).toEqualTypeOf<User>();
expectTypeOf(rows.filter(validator.isValid)).toEqualTypeOf<User[]>();
expectTypeOf(validator.subschema<string>('#/properties/name')).toEqualTypeOf<Validator<string>>();
expectTypeOf(compileAsync<User>({})).toEqualTypeOf<Promise<Validator<User>>>();
expectTypeOf(compileDraft7<User>({})).toEqualTypeOf<Validator<User>>();

// Without a type argument, nothing is claimed.
expectTypeOf(compile({ type: 'string' }).assert(data)).toBeUnknown();

expectTypeOf(validator).toExtend<Validator>();
// @ts-expect-error: it validates users
validator satisfies Validator<string>;

expectTypeOf(validator.output(data, 'flag')).toEqualTypeOf<{ valid: boolean }>();
expectTypeOf(validator.output(data, 'basic')).toEqualTypeOf<OutputUnit>();
expectTypeOf(validator.output(data, 'list')).toEqualTypeOf<ListOutput>();
// @ts-expect-error: there is no such format
validator.output(data, 'terse');
// @ts-expect-error: it is 'assert' or 'annotate'
compile({}, { formats: true });
// @ts-expect-error: there is no such limit
compile({}, { limits: { step: 1 } });
