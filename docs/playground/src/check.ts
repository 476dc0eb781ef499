import {
  compile,
  type KeywordError,
  LimitError,
  type Options,
  SchemaError,
  type SchemaPlace,
  type Validator,
  walk,
} from 'schemarena';
import { plural, printable } from 'schemarena/helpers';
import { nameOfDialect } from './dialects.js';
import { JsonText } from './json-text.js';
import type { Output, Place, Problem, Report, Request } from './messages.js';

/** More text than this makes the page slow to lay out. */
const LONGEST_OUTPUT = 200_000;

export function check(request: Request): Report {
  const schema = new JsonText('schema', request.schema);
  const document = new JsonText('document', request.document);
  try {
    return judge(schema, document, request);
  } catch (error) {
    if (error instanceof LimitError) return undecided('Stopped at a limit', { message: error.message });
    if (error instanceof SchemaError) return undecided('The schema cannot be used', explain(error, schema));
    throw error;
  }
}

function judge(schema: JsonText, document: JsonText, request: Request): Report {
  const options: Options = {
    defaultDialect: request.dialect,
    formats: request.formats ? 'assert' : 'annotate',
    strict: request.strict || undefined,
  };
  if (schema.problem) return unreadable(schema, schema.problem);
  const started = performance.now();
  const validator = compile(schema.value, options);
  if (document.problem) return unreadable(document, document.problem);
  const { valid, errors, truncated } = validator.validate(document.value);
  const elapsed = performance.now() - started;

  const places = walk(schema.value, options);
  return {
    verdict: valid ? 'valid' : 'invalid',
    summary: valid ? 'Valid' : `Invalid: ${truncated ? 'at least ' : ''}${plural(errors.length, 'error')}`,
    details: `Read as ${nameOfDialect(places[0].dialect)}, compiled and checked in ${elapsed.toFixed(1)}\u00a0ms`,
    problems: errors.map((error) => ({
      message: error.message,
      place: document.placeOf(error.instanceLocation),
      keyword: placeOfKeyword(error, places, schema),
    })),
    json: render(request.output, validator, document.value),
  };
}

/** An error locates its keyword within a schema resource, which may be embedded, or be another document. */
function placeOfKeyword(
  error: KeywordError,
  places: readonly SchemaPlace[],
  schema: JsonText,
): Place | undefined {
  const [uri, fragment] = error.absoluteKeywordLocation.split('#');
  const resource = places.find(({ baseUri }) => baseUri === uri);
  return resource && schema.placeOf(resource.location + decodeURIComponent(fragment), error.keyword);
}

function render(output: Output, validator: Validator, instance: unknown): string | undefined {
  if (output === 'errors') return undefined;
  try {
    const value =
      output === 'annotations' ? validator.annotations(instance) : validator.output(instance, output);
    const json = JSON.stringify(value, null, 2);
    if (json.length <= LONGEST_OUTPUT) return json;
    return `${json.slice(0, LONGEST_OUTPUT)}\n… and ${plural(json.length - LONGEST_OUTPUT, 'more character')}`;
  } catch (error) {
    // The verdict stands even if its full account is too large to make.
    return `This output cannot be shown. ${(error as Error).message}`;
  }
}

function explain({ location, message }: SchemaError, schema: JsonText): Problem {
  if (location === '') return { message };
  const pointer = location.slice(location.indexOf('#') + 1);
  return { message: message.replace(`${printable(location)}: `, ''), place: schema.placeOf(pointer) };
}

function unreadable({ pane, text }: JsonText, problem: Problem): Report {
  return text.trim() === '' ? undecided(`Enter a ${pane}`) : undecided(`The ${pane} is not JSON`, problem);
}

function undecided(summary: string, ...problems: Problem[]): Report {
  return { verdict: 'undecided', summary, problems };
}
