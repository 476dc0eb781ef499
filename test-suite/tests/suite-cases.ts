import { isCompatible } from '../src/annotation-checks.js';
import { filesOf, readJson } from '../src/files.js';

/** Every schema of the official suite for a dialect, with its options and instances. */
export function* casesIn(suite, dialect) {
  for (const { path, options } of filesOf(suite, dialect)) {
    const content = readJson(suite, path);
    for (const { description, schema, externalSchemas, compatibility, tests } of content.suite ?? content) {
      if (!isCompatible(compatibility, dialect.release)) continue;
      yield {
        label: `${path}: ${description}`,
        schema,
        options: { ...options, schemas: externalSchemas },
        instances: tests.map((test) => ('data' in test ? test.data : test.instance)),
      };
    }
  }
}
