import { list as listOf, type Program, SchemaError, type SchemaResult, show } from '@schemarena/core';
import { type Annotation, annotationsIn } from './annotations.js';
import { basic, detailed, type OutputUnit, verbose } from './keyword-units.js';
import { hierarchical, type ListOutput, list, type SchemaOutputUnit } from './schema-units.js';

export type { Annotation, ListOutput, OutputUnit, SchemaOutputUnit };

/** What `output` gives for each format. */
export interface Outputs {
  flag: { valid: boolean };
  basic: OutputUnit;
  detailed: OutputUnit;
  verbose: OutputUnit;
  list: ListOutput;
  hierarchical: SchemaOutputUnit;
}

/** The name of a standard output format. */
export type OutputFormat = keyof Outputs;

type Formatter<Output> = (program: Program, instance: unknown) => Output;

/** A format made from the results that agree with the verdict: the failures, or else the annotations. */
const fromRelevant =
  <Output>(format: (root: SchemaResult) => Output): Formatter<Output> =>
  (program, instance) =>
    program.trace(instance, program.isValid(instance), format);

const fromAll =
  <Output>(format: (root: SchemaResult) => Output): Formatter<Output> =>
  (program, instance) =>
    program.trace(instance, undefined, format);

const FORMATTERS: { readonly [Format in OutputFormat]: Formatter<Outputs[Format]> } = {
  flag: (program, instance) => ({ valid: program.isValid(instance) }),
  basic: fromRelevant(basic),
  detailed: fromRelevant(detailed),
  verbose: fromAll(verbose),
  // v1 forbids pruning by default, even of a branch whose failure does not matter.
  list: fromAll(list),
  hierarchical: fromAll(hierarchical),
};

/** The formats that a validator's `output` takes. */
export const outputFormats = Object.freeze(Object.keys(FORMATTERS) as OutputFormat[]);

export function output<Format extends OutputFormat>(
  program: Program,
  instance: unknown,
  format: Format,
): Outputs[Format] {
  if (!outputFormats.includes(format)) {
    const problem = `the output format must be ${listOf(outputFormats, 'or')}, not ${show(format)}`;
    throw new SchemaError('invalid-option', problem);
  }
  return FORMATTERS[format](program, instance);
}

export function annotations(program: Program, instance: unknown): Annotation[] {
  return program.isValid(instance) ? program.trace(instance, true, annotationsIn) : [];
}
