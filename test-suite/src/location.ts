import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SUITE_VARIABLE = 'JSON_SCHEMA_TEST_SUITE';

/** This module is two folders deep as source, as tsc writes it, and in the bundled command. */
const ROOT = new URL('../../', import.meta.url);

/** Where the clone command puts the suite. */
export const CHECKOUT = fileURLToPath(new URL('test-suite/checkout', ROOT));
const SHARED = fileURLToPath(new URL('../shared/json-schema-test-suite', ROOT));

/** The suite's folder. One that is named, by argument or environment, is never passed over for another. */
export function findSuite(named = process.env[SUITE_VARIABLE] || undefined): string | undefined {
  if (named === undefined) return [SHARED, CHECKOUT].find(isSuite);
  if (!isSuite(named))
    throw new Error(`${named} is not a checkout of the test suite: it has no folder "tests"`);
  return named;
}

function isSuite(folder: string): boolean {
  return existsSync(join(folder, 'tests'));
}
