declare const compiled: unique symbol;

/** A compiled schema, as a keyword holds it and hands it to an `Evaluation`. */
export interface Subschema {
  /** The schema as it was written. `undefined` for a reference, which is followed later. */
  readonly schema: unknown;
  readonly [compiled]?: never;
}
