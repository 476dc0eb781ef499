import type { KeywordResult, Locations, SchemaResult } from '@schemarena/core';

/** A unit of the `basic`, `detailed` and `verbose` formats of 2019-09 and 2020-12. */
export interface OutputUnit extends Locations {
  valid: boolean;
  error?: string;
  annotation?: unknown;
  /** The units under an invalid one. */
  errors?: OutputUnit[];
  /** The units under a valid one. */
  annotations?: OutputUnit[];
}

/** Every unit with an error or an annotation of its own, in one list. */
export function basic(root: SchemaResult): OutputUnit {
  const leaves: OutputUnit[] = [];
  const gather = ({ errors, annotations, ...unit }: OutputUnit): void => {
    if ('error' in unit || 'annotation' in unit) leaves.push(unit);
    for (const child of errors ?? annotations ?? []) gather(child);
  };
  gather(verbose(root));
  return withChildren(unitAt(root), leaves);
}

/** The tree, in which a unit that only holds one other gives way to it. */
export function detailed(root: SchemaResult): OutputUnit {
  const condense = ({ errors, annotations, ...unit }: OutputUnit, isRoot: boolean): OutputUnit => {
    const children = (errors ?? annotations ?? []).map((child) => condense(child, false));
    return children.length === 1 && !isRoot && !('annotation' in unit)
      ? children[0]
      : withChildren(unit, children);
  };
  return condense(verbose(root), true);
}

/** The tree, with a unit for each subschema and each keyword. It alone keeps the annotations of failed schemas. */
export function verbose(result: SchemaResult): OutputUnit {
  if (result.error !== undefined) return { ...unitAt(result), error: result.error };
  return withChildren(unitAt(result), result.keywords.map(keywordUnit));
}

function keywordUnit(result: KeywordResult): OutputUnit {
  const unit = unitAt(result);
  if (result.annotation !== undefined) unit.annotation = result.annotation;
  // A unit has `error` or `errors`, never both.
  const children: OutputUnit[] = result.errors.map((error) => ({ ...unit, error }));
  if (children.length === 1 && result.subschemas.length === 0) return children[0];
  for (const subschema of result.subschemas) children.push(verbose(subschema));
  return withChildren(unit, children);
}

function unitAt({
  valid,
  keywordLocation,
  absoluteKeywordLocation,
  instanceLocation,
}: SchemaResult | KeywordResult): OutputUnit {
  return { valid, keywordLocation, absoluteKeywordLocation, instanceLocation };
}

function withChildren(unit: OutputUnit, children: OutputUnit[]): OutputUnit {
  if (children.length > 0) unit[unit.valid ? 'annotations' : 'errors'] = children;
  return unit;
}
