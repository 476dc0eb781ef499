import {
  list as listOf,
  type Meter,
  type Program,
  SchemaError,
  type SchemaResult,
  show,
} from '@schemarena/core';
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

type Formatter<Output> = (program: Program, instance: unknown, payer: Meter | undefined) => Output;

const from =
  <Output>(selection: 'all' | 'relevant', format: (root: SchemaResult) => Output): Formatter<Output> =>
  (program, instance, payer) =>
    program.trace(instance, selection, format, payer) as Output;

const FORMATTERS: { readonly [Format in OutputFormat]: Formatter<Outputs[Format]> } = {
  flag: (program, instance, payer) => ({ valid: program.isValid(instance, payer) }),
  basic: from('relevant', basic),
  detailed: from('relevant', detailed),
  verbose: from('all', verbose),
  // v1 forbids pruning by default, even of a branch whose failure does not matter.
  list: from('all', list),
  hierarchical: from('all', hierarchical),
};

/** The formats that a validator's `output` takes. */
export const outputFormats = Object.freeze(Object.keys(FORMATTERS) as OutputFormat[]);

export function output<Format extends OutputFormat>(
  program: Program,
  instance: unknown,
  format: Format,
  payer?: Meter,
): Outputs[Format] {
  if (!outputFormats.includes(format)) {
    const problem = `the output format must be ${listOf(outputFormats, 'or')}, not ${show(format)}`;
    throw new SchemaError('invalid-option', problem);
  }
  return FORMATTERS[format](program, instance, payer);
}

export function annotations(program: Program, instance: unknown, payer?: Meter): Annotation[] {
  return program.trace(instance, 'annotations', annotationsIn, payer) ?? [];
}
