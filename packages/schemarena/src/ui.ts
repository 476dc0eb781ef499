import { Compilation, isObject, type Options, rootPlace } from '@schemarena/core';
import { draft03, draft04, draft06, draft07, draft2019, draft2020, v1 } from '@schemarena/dialects';
import { describeForm as describePlace, type FormField, ui } from '@schemarena/vocabulary-ui';

export { type FormChoice, type FormField, type FormOption, ui } from '@schemarena/vocabulary-ui';

/** Those of the main entry point. */
const standards = [draft2020, draft03, draft04, draft06, draft07, draft2019, v1];

/**
 * Describes a form for a schema, as plain data. The options are those of `compile`, with `ui` among the
 * vocabularies. Throws a `SchemaError` where `compile` would, and a `LimitError` if the form is too large.
 */
export function describeForm(schema: unknown, options: Options = {}): FormField {
  const compilation = new Compilation(schema, withUi(options), standards);
  return compilation.call((budget) => {
    // Walking passes over what is malformed, and a form for a schema that cannot validate it is of no use.
    compilation.compile();
    // A form has a default depth of its own.
    const limits = { outputSize: budget.limits.outputSize, depth: options.limits?.depth };
    return describePlace(rootPlace(compilation), limits, budget);
  });
}

/** Malformed options stay as they are, for the compilation to refuse. */
function withUi(options: Options): Options {
  if (!isObject(options as unknown)) return options;
  const { vocabularies = [] } = options;
  return { ...options, vocabularies: Array.isArray(vocabularies) ? [...vocabularies, ui] : vocabularies };
}
