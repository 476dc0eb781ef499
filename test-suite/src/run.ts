import type { Vocabulary } from 'schemarena';
import { type AnnotationCase, annotationChecks } from './annotation-checks.js';
import { readCases } from './cases.js';
import type { Check } from './check.js';
import { DIALECTS } from './dialects.js';
import { filesOf, readJson, SECTIONS, type Section, type TestFile } from './files.js';
import { type OutputCase, outputChecks } from './output-checks.js';
import { type ValidationCase, validationChecks } from './validation-checks.js';

/** Which tests to run, and with what. Each filter lets all through if absent. */
export interface SuiteOptions {
  /** Names of the suite's folders, such as `draft7`. */
  readonly dialects?: readonly string[];
  readonly sections?: readonly string[];
  /** A file runs if its path contains one of these. */
  readonly files?: readonly string[];
  /** Added to every dialect. */
  readonly vocabularies?: readonly Vocabulary[];
}

/** How one test went. */
export interface TestResult {
  readonly dialect: string;
  readonly section: Section;
  readonly file: string;
  readonly description: string;
  /** What went wrong. `undefined` if it passed. */
  readonly problem: string | undefined;
}

/** Runs the tests in a folder that is laid out as the official JSON Schema Test Suite is. */
export function runSuite(
  suite: string,
  { dialects, sections, files, vocabularies = [] }: SuiteOptions = {},
): TestResult[] {
  checkNames(
    'dialect',
    dialects,
    DIALECTS.map(({ name }) => name),
  );
  checkNames('section', sections, SECTIONS);
  return DIALECTS.filter(({ name }) => dialects?.includes(name) ?? true)
    .flatMap((dialect) => filesOf(suite, dialect))
    .filter(
      ({ section, path }) =>
        (sections?.includes(section) ?? true) && (files?.some((part) => path.includes(part)) ?? true),
    )
    .flatMap((file) =>
      checksIn(suite, file, vocabularies).map((check) => ({
        dialect: file.dialect.name,
        section: file.section,
        file: file.path,
        description: check.description,
        problem: attempt(check),
      })),
    );
}

function checkNames(kind: string, given: readonly string[] | undefined, known: readonly string[]): void {
  const unknown = given?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`there is no ${kind} "${unknown}"; choose from ${known.join(', ')}`);
}

function checksIn(suite: string, file: TestFile, added: readonly Vocabulary[]): Check[] {
  const { dialect, section } = file;
  const options = { ...file.options, vocabularies: [...(file.options.vocabularies ?? []), ...added] };
  const cases = readCases(suite, file);
  if (section === 'annotations') return annotationChecks(cases as AnnotationCase[], dialect, options);
  if (section !== 'output') return validationChecks(cases as ValidationCase[], options);
  return outputChecks(
    cases as OutputCase[],
    readJson(suite, 'output-tests', dialect.name, 'output-schema.json'),
    options,
  );
}

function attempt(check: Check): string | undefined {
  try {
    return check.run();
  } catch (error) {
    return String(error);
  }
}
