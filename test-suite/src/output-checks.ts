import { compile, type Options, type OutputFormat } from 'schemarena';
import type { Check, TestCase } from './check.js';

export type OutputCase = TestCase<{
  description: string;
  data: unknown;
  output: Partial<Record<OutputFormat, unknown>>;
}>;

/** Each test gives, for each format, a schema that the output must pass. Those refer to `outputSchema`. */
export function outputChecks(cases: readonly OutputCase[], outputSchema: unknown, options: Options): Check[] {
  return cases.flatMap(({ description, schema, tests }) =>
    tests.flatMap((test) =>
      Object.entries(test.output).map(([format, demands]) => ({
        description: `${description}: ${test.description} (${format})`,
        run(): string | undefined {
          const output = compile(schema, options).output(test.data, format as OutputFormat);
          const [error] = compile(demands, { ...options, schemas: [outputSchema] }).validate(output).errors;
          return error && `in ${JSON.stringify(output)}, #${error.instanceLocation} ${error.message}`;
        },
      })),
    ),
  );
}
