import { compile, walk } from 'schemarena';
import { keysInPointer } from 'schemarena/helpers';
import { expect, it } from 'vitest';
import { DIALECTS } from '../src/dialects.js';
import { readJson } from '../src/files.js';
import { findSuite } from '../src/location.js';
import { FORMATS, verdictOf } from './keywords.js';
import { describeWith } from './shared.js';
import { casesIn } from './suite-cases.js';

/** The definition of each format in each output schema. v1's still calls `list` by its old name. */
const KEYWORD_FORMATS = { flag: 'flag', basic: 'basic', detailed: 'detailed', verbose: 'verbose' };
const DEFINITIONS = {
  'draft2019-09': KEYWORD_FORMATS,
  'draft2020-12': KEYWORD_FORMATS,
  v1: { flag: 'flag', list: 'basic', hierarchical: 'hierarchical' },
};

function definitionsIn(suite) {
  return Object.entries(DEFINITIONS).flatMap(([name, formats]) => {
    const outputSchema = readJson(suite, 'output-tests', name, 'output-schema.json');
    const { subschema } = compile(outputSchema, { formats: 'assert' });
    return Object.entries(formats).map(([format, entry]) => ({
      name,
      format,
      validator: subschema(`#/$defs/${entry}`),
    }));
  });
}

function unitsIn(unit) {
  const children = [unit.errors, unit.annotations, unit.details].find(Array.isArray) ?? [];
  return [unit, ...children.flatMap(unitsIn)];
}

function valueAt(value, pointer) {
  return keysInPointer(pointer).reduce(
    (parent, key) =>
      typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key) ? parent[key] : undefined,
    value,
  );
}

/** A validator, and a function from a URI with a pointer fragment to what it names in the documents behind it. */
function compileWithResolver(schema, options) {
  const documents = [[undefined, schema], ...Object.entries(options.schemas ?? {})];
  const retrieve = (uri) => {
    const document = options.retrieve(uri);
    if (document !== undefined) documents.push([uri, document]);
    return document;
  };
  const validator = compile(schema, { ...options, retrieve });
  const places = documents.flatMap(([baseUri, document]) =>
    walk(document, { ...options, schemas: undefined, baseUri }),
  );
  const resolve = (location) => {
    const [uri, fragment] = location.split('#');
    // Only a standard meta-schema is in none of the documents.
    const resource = places.find(({ baseUri }) => baseUri === uri) ?? walk({})[0].resolve(uri);
    return valueAt(resource.schema, decodeURIComponent(fragment));
  };
  return { validator, resolve };
}

function* faultsIn(validator, instance, definitions, resolve) {
  const valid = verdictOf(validator, instance);
  const outputs = Object.fromEntries(FORMATS.map((format) => [format, validator.output(instance, format)]));
  for (const { name, format, validator: definition } of definitions) {
    if (!definition.isValid(outputs[format])) yield `${format} does not fit the output schema of ${name}`;
  }

  const annotations = validator.annotations(instance);
  if (!valid && annotations.length > 0) yield 'an invalid instance has annotations';
  const located = [...validator.validate(instance).errors, ...annotations];
  for (const format of FORMATS.slice(1)) {
    const units = unitsIn(outputs[format]);
    const hasError = units.some(({ error, errors }) => error || (errors && !Array.isArray(errors)));
    if (!valid && !hasError) yield `${format} has no error`;
    located.push(...units.slice(format === 'list' ? 1 : 0));
  }

  for (const {
    instanceLocation,
    absoluteKeywordLocation,
    schemaLocation = absoluteKeywordLocation,
  } of located) {
    if (valueAt(instance, instanceLocation) === undefined) yield `${instanceLocation} is not in the instance`;
    if (resolve(schemaLocation) === undefined) yield `${schemaLocation} is not in the schema`;
  }
}

describeWith(
  'errors and outputs on the official suite',
  findSuite(),
  'the official suite (`npm run suite:clone`)',
  (suite) => {
    const definitions = definitionsIn(suite);

    it.each(DIALECTS)('are well-formed, well located and of one verdict in $name', (dialect) => {
      const faults = new Set();
      let count = 0;
      for (const { label, schema, options, instances } of casesIn(suite, dialect)) {
        const { validator, resolve } = compileWithResolver(schema, options);
        for (const instance of instances) {
          count++;
          for (const fault of faultsIn(validator, instance, definitions, resolve))
            faults.add(`${label}: ${fault}`);
        }
      }
      expect([...faults]).toEqual([]);
      expect(count).toBeGreaterThan(400);
    });

    it.each(definitions.filter(({ format }) => format !== 'flag'))(
      'are held to more than a flag for $format in $name',
      ({ validator }) => {
        expect(validator.isValid({ valid: false })).toBe(false);
      },
    );
  },
);
