import { compile, type Options } from 'schemarena';
import { appendKey } from 'schemarena/helpers';
import { annotationLocator } from '../annotation-locator.js';
import { aTestCase, type Output } from './commands.js';

/** The results of a case. An error belongs to the whole case if it is the schema's, and else to one test. */
export function runCase(testCase: unknown, output: Output, defaultDialect: string | undefined): object {
  return orErrored(() => {
    const { schema, registry, tests } = aTestCase.assert(testCase);
    const judge = JUDGES[output](schema, { defaultDialect, schemas: registry });
    return { results: tests.map(({ instance }) => orErrored(() => judge(instance))) };
  });
}

const JUDGES: Record<Output, (schema: unknown, options: Options) => (instance: unknown) => object> = {
  flag(schema, options) {
    const validator = compile(schema, options);
    return (instance) => validator.output(instance, 'flag');
  },

  annotations(schema, options) {
    const validator = compile(schema, options);
    const locate = annotationLocator(schema, options);
    return (instance) => ({
      valid: validator.isValid(instance),
      annotations: validator.annotations(instance).map((annotation) => ({
        keyword: annotation.keyword,
        instanceLocation: annotation.instanceLocation,
        keywordLocation: locate(annotation) + asFragment(appendKey('', annotation.keyword)),
        annotation: annotation.value,
      })),
    });
  },
};

function asFragment(pointer: string): string {
  // `encodeURI` throws on half a surrogate pair, which a JSON name may hold.
  return encodeURI(pointer.replace(/\p{Surrogate}/gu, '\ufffd')).replaceAll('#', '%23');
}

function orErrored(work: () => object): object {
  try {
    return work();
  } catch (error) {
    return errored(error);
  }
}

export function errored(error: unknown): object {
  const traceback = error instanceof Error ? error.stack : undefined;
  return { errored: true, context: { message: String(error), traceback } };
}
