import { compile, type Options } from 'schemarena';
import type { Check, TestCase } from './check.js';

export type ValidationCase = TestCase<{ description: string; data: unknown; valid: boolean }>;

export function validationChecks(cases: readonly ValidationCase[], options: Options): Check[] {
  return cases.flatMap(({ description, schema, tests }) =>
    tests.map((test) => ({
      description: `${description}: ${test.description}`,
      run(): string | undefined {
        const { valid, errors } = compile(schema, options).validate(test.data);
        if (valid === test.valid) return undefined;
        return valid
          ? 'expected invalid, but it passed'
          : `expected valid, but #${errors[0].instanceLocation} ${errors[0].message}`;
      },
    })),
  );
}
