import type { SchemaResult } from '@schemarena/core';
import { recordOf } from './record.js';

/** A unit of the `list` and `hierarchical` formats of v1: one subschema applied to one value. */
export interface SchemaOutputUnit {
  valid: boolean;
  evaluationPath: string;
  schemaLocation: string;
  instanceLocation: string;
  /** By keyword. The error of a `false` schema is under the empty name. */
  errors?: Record<string, string>;
  /** By keyword. */
  annotations?: Record<string, unknown>;
  details?: SchemaOutputUnit[];
}

/** The `list` format. */
export interface ListOutput {
  valid: boolean;
  details: SchemaOutputUnit[];
}

/** Every unit with errors or annotations of its own, in one list. */
export function list(root: SchemaResult): ListOutput {
  const units: SchemaOutputUnit[] = [];
  const gather = (result: SchemaResult, ancestorsPass: boolean): void => {
    const unit = unitFor(result, ancestorsPass);
    if (unit.errors ?? unit.annotations) units.push(unit);
    for (const { subschemas } of result.keywords)
      for (const subschema of subschemas) gather(subschema, ancestorsPass && result.valid);
  };
  gather(root, true);
  return { valid: root.valid, details: units };
}

/** The tree, with a unit for each subschema. */
export function hierarchical(result: SchemaResult, ancestorsPass = true): SchemaOutputUnit {
  const unit = unitFor(result, ancestorsPass);
  const details: SchemaOutputUnit[] = [];
  for (const { subschemas } of result.keywords)
    for (const subschema of subschemas) details.push(hierarchical(subschema, ancestorsPass && result.valid));
  // Sheds the spare capacity of an array that grew.
  if (details.length > 0) unit.details = details.slice();
  return unit;
}

function unitFor(result: SchemaResult, ancestorsPass: boolean): SchemaOutputUnit {
  const { valid, keywordLocation, absoluteKeywordLocation, instanceLocation, error, keywords } = result;
  const errors: [string, string][] = error === undefined ? [] : [['', error]];
  const annotations: [string, unknown][] = [];
  for (const { keyword, errors: messages, annotation } of keywords) {
    if (messages.length > 0) errors.push([keyword, messages.join('; ')]);
    if (ancestorsPass && valid && annotation !== undefined) annotations.push([keyword, annotation]);
  }

  const unit: SchemaOutputUnit = {
    valid,
    evaluationPath: keywordLocation,
    schemaLocation: absoluteKeywordLocation,
    instanceLocation,
  };
  if (errors.length > 0) unit.errors = recordOf(errors);
  if (annotations.length > 0) unit.annotations = recordOf(annotations);
  return unit;
}
