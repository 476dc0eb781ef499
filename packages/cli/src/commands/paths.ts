import { expand } from '../input/files.js';
import { toProblem } from '../problem.js';
import type { Report } from '../report/report.js';

/** The files that the arguments name. A glob without a match is reported in its turn. */
export function* pathsIn(patterns: readonly string[], report: Report): Generator<string> {
  for (const pattern of patterns) {
    try {
      yield* expand(pattern);
    } catch (error) {
      report.problem(toProblem(error, { file: pattern }));
    }
  }
}
