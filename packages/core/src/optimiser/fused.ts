import type { Run } from '../evaluator/run.js';
import { Type } from '../json/type.js';
import type { Pattern } from '../plugin/facts.js';
import type { Subschema } from '../plugin/subschema.js';
import type { Shape } from './shape.js';

/**
 * The way to a fused node, which is built when an instance first gets that far. Its two masks let the caller
 * settle most leaves from the value's type, without a call.
 */
export class Edge {
  /** The types that pass with no further work. */
  settled: Type = Type.None;
  /** The types that can pass. */
  allowed: Type = Type.Any;
  node: Fused | undefined = undefined;

  constructor(
    /** The subschemas that must all hold, or the shape that knows them for the member `name`. */
    readonly source: readonly Subschema[] | Shape,
    readonly name = '',
    /** 1 for a required member, so that finding them all is a sum. */
    readonly required = 0,
  ) {}
}

/** Work that has no field of its own in a fused node. */
export interface Check {
  readonly types: Type;
  passes(value: unknown, type: Type, run: Run, depth: number): boolean;
}

/** Larger than any length, and still an unboxed integer. */
export const UNBOUNDED = 2 ** 30 - 1;

/** What several subschemas, and those that they apply unconditionally, demand of one value. */
export class Fused {
  allowed: Type = Type.Any;
  /** The types that need more than the look at `allowed`. */
  busy: Type = Type.None;
  /** The steps that one visit costs, besides those for members and items. */
  cost = 1;

  /** What a scalar must be. */
  values: Set<unknown> | undefined = undefined;
  range: { min: number; max: number } | undefined = undefined;
  minLength = 0;
  maxLength = UNBOUNDED;
  pattern: Pattern | undefined = undefined;

  minItems = 0;
  maxItems = UNBOUNDED;
  firstItems: readonly Edge[] = NONE;
  laterItems: Edge | undefined = undefined;

  shape: Shape | undefined = undefined;
  checks: Check[] = [];
  /** The branches of each union among the checks, for those who choose between branches. */
  unions: (readonly Edge[])[] | undefined = undefined;

  /** For a node that only guards another, the other. */
  body: Fused | undefined = undefined;

  addCheck(types: Type, passes: Check['passes']): void {
    this.checks.push({ types, passes });
    this.busy |= types;
    this.cost += 1;
  }
}

/** One empty list for the many nodes that need one. Nothing is added to it. */
export const NONE: never[] = [];
