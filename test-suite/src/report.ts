import { printable } from 'schemarena/helpers';
import { SECTIONS } from './files.js';
import type { TestResult } from './run.js';

/** Each failure, then a table of passes by dialect and section, then the totals. */
export function report(results: readonly TestResult[]): string {
  const failures = results.filter(({ problem }) => problem !== undefined);
  return [
    ...failures.map(
      ({ dialect, file, description, problem = '' }) =>
        `FAIL ${dialect} ${printable(file)}\n  ${printable(description)}\n  ${printable(problem, 1000)}\n`,
    ),
    table(results),
    '',
    `${results.length - failures.length} passed, ${failures.length} failed`,
  ].join('\n');
}

function table(results: readonly TestResult[]): string {
  const sections = SECTIONS.filter((name) => results.some(({ section }) => section === name));
  const row = (label: string, chosen: readonly TestResult[]): string[] => [
    label,
    ...sections.map((name) => score(chosen.filter(({ section }) => section === name))),
  ];
  const dialects = [...new Set(results.map(({ dialect }) => dialect))];
  const rows = [
    ['', ...sections],
    ...dialects.map((name) =>
      row(
        name,
        results.filter(({ dialect }) => dialect === name),
      ),
    ),
    row('total', results),
  ];
  return rows
    .map(([label, ...cells]) => label.padEnd(12) + cells.map((cell) => cell.padStart(13)).join(''))
    .join('\n');
}

function score(results: readonly TestResult[]): string {
  if (results.length === 0) return '-';
  return `${results.filter(({ problem }) => problem === undefined).length}/${results.length}`;
}
