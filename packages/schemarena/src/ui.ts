import { isObject } from '@schemarena/core';
import { describeForm as describePlace, type FormField, ui } from '@schemarena/vocabulary-ui';
import { compile, type Options, walk } from './index.js';

export { type FormChoice, type FormField, type FormOption, ui } from '@schemarena/vocabulary-ui';

/**
 * Describes a form for a schema, as plain data. The options are those of `compile`, with `ui` among the
 * vocabularies. Throws a `SchemaError` where `compile` would, and a `LimitError` if the form is too large.
 */
export function describeForm(schema: unknown, options: Options = {}): FormField {
  const settings = forForms(options);
  // Walking passes over what is malformed, and a form for a schema that cannot validate it is of no use.
  compile(schema, settings);
  return describePlace(walk(schema, settings)[0], settings.limits);
}

/** Malformed options stay as they are, for `compile` to refuse. */
function forForms(options: Options): Options {
  if (!isObject(options as unknown)) return options;
  const { vocabularies = [], retrieve } = options;
  return {
    ...options,
    vocabularies: Array.isArray(vocabularies) ? [...vocabularies, ui] : vocabularies,
    retrieve: typeof retrieve === 'function' ? onceEach(retrieve) : retrieve,
  };
}

function onceEach(retrieve: (uri: string) => unknown): (uri: string) => unknown {
  const documents = new Map<string, unknown>();
  return (uri) => {
    if (!documents.has(uri)) documents.set(uri, retrieve(uri));
    return documents.get(uri);
  };
}
