import type { Validator } from 'schemarena';
import type { Settings } from '../arguments.js';
import type { Document, Reading } from '../input/document.js';
import { chunksOf, nameOf, sizeOf } from '../input/files.js';
import { Reader } from '../input/reader.js';
import { Problem, toProblem } from '../problem.js';
import type { Report } from '../report/report.js';
import { OutputFailure } from '../report/terminal.js';
import { readSchemaArgument } from '../schemas/schema-file.js';
import { SchemaSet } from '../schemas/schema-set.js';
import { setUp } from '../schemas/setup.js';
import { pathsIn } from './paths.js';

/** `schemarena validate SCHEMA FILE...` */
export async function validate(settings: Settings, report: Report): Promise<void> {
  const [schemaPath, ...patterns] = settings.operands;
  const setup = await setUp(settings, report.warn);
  const schemas = new SchemaSet(
    await readSchemaArgument(schemaPath, { ...setup.reading, syntax: settings.schemaSyntax }),
    setup,
  );
  let validator: Validator;
  try {
    validator = schemas.compile();
  } catch (error) {
    throw schemas.explain(error, { file: nameOf(schemaPath) });
  }

  const reading: Reading = {
    ...settings.reading,
    syntax: settings.syntax,
    syntaxFlag: '--syntax',
    inexactNumbers: settings.roundNumbers ? 'round' : 'refuse',
    warn: report.warn,
  };

  function judge(document: Document): void {
    try {
      report.instance(document, validator);
    } catch (error) {
      const place = document.source.placeOf(document.locate([''])[0].value);
      report.problem(schemas.explain(error, place), place.file);
    }
  }

  async function validateFile(path: string): Promise<void> {
    const reader = new Reader(nameOf(path), reading);
    const size = sizeOf(path);
    let bytesRead = 0;

    async function judgeAll(results: Iterable<Document | Problem>): Promise<void> {
      for (const result of results) {
        if (result instanceof Problem) report.problem(result);
        else judge(result);
        if (report.terminal.isFull) await report.terminal.flush();
      }
      await report.progress(reader.file, bytesRead, size);
    }

    for await (const chunk of chunksOf(path)) {
      bytesRead += chunk.length;
      await judgeAll(reader.write(chunk));
    }
    await judgeAll(reader.end());
  }

  for (const path of pathsIn(patterns, report)) {
    try {
      await validateFile(path);
    } catch (error) {
      if (error instanceof OutputFailure) throw error;
      report.problem(toProblem(error, { file: nameOf(path) }));
    }
  }
}
