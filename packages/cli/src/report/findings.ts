import type { KeywordError } from 'schemarena';
import { keysInPointer } from 'schemarena/helpers';
import type { Document } from '../input/document.js';
import type { Place } from '../input/source.js';

/** An error, and where its value is written. */
export interface Finding {
  readonly error: KeywordError;
  readonly place: Place;
}

/** The errors in the order of the file. One about a property's name points at the name. */
export function findingsIn(document: Document, errors: readonly KeywordError[]): Finding[] {
  if (errors.length === 0) return [];
  const spots = document.locate(errors.map(({ instanceLocation }) => instanceLocation));
  return errors
    .map((error, index) => {
      const { key, value } = spots[index];
      return { error, place: document.source.placeOf((isAboutName(error) && key) || value) };
    })
    .sort(({ place: one }, { place: other }) => one.line - other.line || one.column - other.column);
}

function isAboutName({ instanceLocation, params: { property } }: KeywordError): boolean {
  return property !== undefined && property === keysInPointer(instanceLocation).at(-1);
}
