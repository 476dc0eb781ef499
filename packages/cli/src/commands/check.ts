import { SchemaError, type SchemaErrorCode } from 'schemarena';
import type { Settings } from '../arguments.js';
import { nameOf } from '../input/files.js';
import { toProblem } from '../problem.js';
import type { Report } from '../report/report.js';
import { readSchemaArgument } from '../schemas/schema-file.js';
import { SchemaSet } from '../schemas/schema-set.js';
import { setUp } from '../schemas/setup.js';
import { pathsIn } from './paths.js';

/** The errors that are a verdict on the schema. The others are about what it was given to work with. */
const FAULTS: readonly SchemaErrorCode[] = [
  'invalid-schema',
  'unknown-keyword',
  'unresolved-reference',
  'duplicate-uri',
  'reference-loop',
];

/** `schemarena check SCHEMA...` */
export async function check(settings: Settings, report: Report): Promise<void> {
  const setup = await setUp(settings, report.warn);
  const reading = { ...setup.reading, syntax: settings.schemaSyntax };

  for (const path of pathsIn(settings.operands, report)) {
    const file = nameOf(path);
    try {
      checkSchema(new SchemaSet(await readSchemaArgument(path, reading), setup), file, report);
    } catch (error) {
      report.problem(toProblem(error, { file }));
    }
    await report.progress(file);
  }
}

function checkSchema(schemas: SchemaSet, file: string, report: Report): void {
  try {
    schemas.compile();
    report.schema(file);
  } catch (error) {
    const problem = schemas.explain(error, { file });
    const isFault =
      error instanceof SchemaError && FAULTS.includes(error.code) && !schemas.lacksDocument(error);
    if (isFault) report.schema(file, problem);
    else report.problem(problem, file);
  }
}
