import type { SchemaResult } from '@schemarena/core';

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
  const gather = ({ details = [], ...unit }: SchemaOutputUnit): void => {
    if (unit.errors ?? unit.annotations) units.push(unit);
    for (const child of details) gather(child);
  };
  gather(hierarchical(root));
  return { valid: root.valid, details: units };
}

/** The tree, with a unit for each subschema. */
export function hierarchical(result: SchemaResult, ancestorsPass = true): SchemaOutputUnit {
  const { valid, keywordLocation, absoluteKeywordLocation, instanceLocation, error, keywords } = result;
  const keepsAnnotations = ancestorsPass && valid;
  const errors: [string, string][] = error === undefined ? [] : [['', error]];
  const annotations: [string, unknown][] = [];
  const details: SchemaOutputUnit[] = [];

  for (const { keyword, errors: messages, annotation, subschemas } of keywords) {
    if (messages.length > 0) errors.push([keyword, messages.join('; ')]);
    if (keepsAnnotations && annotation !== undefined) annotations.push([keyword, annotation]);
    for (const subschema of subschemas) details.push(hierarchical(subschema, keepsAnnotations));
  }
  return {
    valid,
    evaluationPath: keywordLocation,
    schemaLocation: absoluteKeywordLocation,
    instanceLocation,
    ...(errors.length > 0 && { errors: Object.fromEntries(errors) }),
    ...(annotations.length > 0 && { annotations: Object.fromEntries(annotations) }),
    ...(details.length > 0 && { details }),
  };
}
