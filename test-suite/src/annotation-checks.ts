import { isDeepStrictEqual } from 'node:util';
import { compile, type Options } from 'schemarena';
import { annotationLocator } from './annotation-locator.js';
import type { Check, TestCase } from './check.js';
import type { SuiteDialect } from './dialects.js';

interface Assertion {
  readonly location: string;
  readonly keyword: string;
  /** The values, by the location in the document of the schema that gives each. */
  readonly expected: Readonly<Record<string, unknown>>;
}

export interface AnnotationCase extends TestCase<{ instance: unknown; assertions: readonly Assertion[] }> {
  readonly compatibility?: string;
  readonly externalSchemas?: Readonly<Record<string, unknown>>;
}

export function annotationChecks(
  cases: readonly AnnotationCase[],
  dialect: SuiteDialect,
  given: Options,
): Check[] {
  return cases
    .filter(({ compatibility }) => isCompatible(compatibility, dialect.release))
    .flatMap(({ description, schema, externalSchemas, tests }) => {
      const options = { ...given, schemas: externalSchemas };
      return tests.flatMap(({ instance, assertions }) =>
        assertions.map(({ location, keyword, expected }) => ({
          description: `${description}: ${keyword} at #${location} of ${JSON.stringify(instance)}`,
          run(): string | undefined {
            const locate = annotationLocator(schema, options);
            const found = compile(schema, options)
              .annotations(instance)
              .filter(
                (annotation) => annotation.instanceLocation === location && annotation.keyword === keyword,
              );
            const actual = Object.fromEntries(
              found.map((annotation) => [locate(annotation), annotation.value]),
            );
            return isDeepStrictEqual(actual, expected)
              ? undefined
              : `expected ${JSON.stringify(expected)}, not ${JSON.stringify(actual)}`;
          },
        })),
      );
    });
}

/** `7` is that release and later ones, `=7` that one alone, and `<=7` that one and earlier ones. */
export function isCompatible(compatibility: string | undefined, release: number): boolean {
  return (compatibility?.split(',') ?? []).every((constraint) => {
    const bound = Number(constraint.replace(/^<?=/, ''));
    if (constraint.startsWith('<=')) return release <= bound;
    return constraint.startsWith('=') ? release === bound : release >= bound;
  });
}
