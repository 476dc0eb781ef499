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
  const gather = (unit: OutputUnit): void => {
    const children = childrenOf(unit);
    if ('error' in unit || 'annotation' in unit) leaves.push(children.length === 0 ? unit : alone(unit));
    for (const child of children) gather(child);
  };
  gather(verbose(root));
  return withChildren(unitAt(root), leaves);
}

/** The tree, in which a unit that only holds one other gives way to it. */
export function detailed(root: SchemaResult): OutputUnit {
  const condense = (unit: OutputUnit, isRoot: boolean): OutputUnit => {
    const children = childrenOf(unit).map((child) => condense(child, false));
    return children.length === 1 && !isRoot && !('annotation' in unit)
      ? children[0]
      : withChildren(unit, children);
  };
  return condense(verbose(root), true);
}

/** The tree, with a unit for each subschema and each keyword. It alone keeps the annotations of failed schemas. */
export function verbose(result: SchemaResult): OutputUnit {
  if (result.error !== undefined) return withError(unitAt(result), result.error);
  return withChildren(unitAt(result), result.keywords.map(keywordUnit));
}

function keywordUnit(result: KeywordResult): OutputUnit {
  const unit = unitAt(result);
  if (result.annotation !== undefined) unit.annotation = result.annotation;
  // A unit has `error` or `errors`, never both.
  const children: OutputUnit[] = result.errors.map((error) => withError(alone(unit), error));
  if (children.length === 1 && result.subschemas.length === 0) return children[0];
  return withChildren(unit, children.concat(result.subschemas.map(verbose)));
}

function unitAt({
  valid,
  keywordLocation,
  absoluteKeywordLocation,
  instanceLocation,
}: Locations & { valid: boolean }): OutputUnit {
  return { valid, keywordLocation, absoluteKeywordLocation, instanceLocation };
}

/** A copy without the units under it. Spreading would take several times as long. */
function alone(unit: OutputUnit): OutputUnit {
  const copy = unitAt(unit);
  if ('annotation' in unit) copy.annotation = unit.annotation;
  return copy;
}

function childrenOf({ errors, annotations }: OutputUnit): OutputUnit[] {
  return errors ?? annotations ?? [];
}

function withError(unit: OutputUnit, error: string): OutputUnit {
  unit.error = error;
  return unit;
}

function withChildren(unit: OutputUnit, children: OutputUnit[]): OutputUnit {
  if (children.length > 0) unit[unit.valid ? 'annotations' : 'errors'] = children;
  return unit;
}
