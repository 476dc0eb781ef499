import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SchemaError, walk } from 'schemarena';
import { describe, expect, it } from 'vitest';
import { describeShared, readJson } from './shared.js';

const isSchema = (value) =>
  typeof value === 'boolean' || (typeof value === 'object' && value !== null && !Array.isArray(value));

function follow(from, { ref, target, error, then }) {
  if (error) {
    expect(() => from.resolve(ref), ref).toThrow(SchemaError);
  } else if (!isSchema(target)) {
    // The suite points at any JSON. A validator has to refuse what is no schema, and says what it found there.
    expect(() => from.resolve(ref), ref).toThrow(/which is not a schema/);
  } else {
    const place = from.resolve(ref);
    expect(place.schema, ref).toEqual(target);
    if (then) follow(place, then);
  }
}

describeShared('the referencing suite', 'referencing-suite/tests', (folder) => {
  describe.each(Object.entries(readJson(folder, 'specifications.json')))('%s', (name, defaultDialect) => {
    it.each(readdirSync(join(folder, name)))('%s', (file) => {
      const { registry, tests } = readJson(folder, name, file);
      for (const test of tests) {
        const [root] = walk({}, { schemas: registry, defaultDialect });
        follow(test.base_uri === undefined ? root : root.resolve(test.base_uri), test);
      }
    });
  });
});
