import type { SchemaNode } from '../compiler/nodes.js';
import type { Key } from '../json/pointer.js';
import { Type } from '../json/type.js';
import { type Children, NONE } from '../outline/children.js';
import type { Constants } from '../outline/constants.js';
import type { Coverage } from '../outline/coverage.js';
import type { Statement } from '../outline/demands.js';
import type { Dispatch } from '../outline/dispatch.js';
import type { StringTest } from '../outline/outline.js';
import type { Subschema } from '../plugin/subschema.js';
import type { Resource } from '../registry/resource.js';
import type { Shape } from './shape.js';

// Fused nodes are plain data. The evaluator runs them.

/**
 * The way to a fused node, which is built when an instance first gets that far. Its two masks let the caller
 * settle most leaves from the value's type, without a call.
 */
export class Edge {
  /** The types that pass with no further work. */
  settled: Type = Type.None;
  /** The types that can pass. */
  allowed: Type = Type.Any;
  /** The types that are allowed, and for which the node has no checks. None until the edge is followed. */
  unchecked: Type = Type.None;
  node: Fused | undefined = undefined;
  /** For a member, the one that came after it in the latest record. */
  next: Edge | undefined = undefined;

  constructor(
    /** The subschemas that must all hold, or the rules that know them for the child `key`. */
    readonly source: readonly Subschema[] | Children,
    public key: Key = '',
    /** 1 for a required member, so that finding them all is a sum. */
    readonly required = 0,
  ) {}
}

/** Larger than any length, and still an unboxed integer. */
export const UNBOUNDED = 2 ** 30 - 1;

/** What several subschemas, and those that they apply unconditionally, demand of one value. */
export class Fused {
  allowed: Type = Type.Any;
  /** The types that need more than the look at `allowed`. */
  busy: Type = Type.None;
  /** The types that no check applies to. */
  unchecked: Type = Type.None;
  /** The steps that one visit costs, besides those for keys and items. */
  cost = 0;
  /** Some verdict of this node was worth remembering, so others are worth looking for. */
  isMemoised = false;

  constants: Constants | undefined = undefined;
  range: { min: number; max: number } | undefined = undefined;
  minLength = 0;
  maxLength = UNBOUNDED;
  stringTest: StringTest | undefined = undefined;

  minItems = 0;
  maxItems = UNBOUNDED;
  firstItems: readonly Edge[] = NONE;
  laterItems: Edge | undefined = undefined;

  shape: Shape | undefined = undefined;
  checks: readonly Check[] = NONE;
  /** If it is only a union such as "X or null", the branch that decides wherever the type does not. */
  soleBranch: Edge | undefined = undefined;
}

export const enum Kind {
  Union,
  Conditionals,
  /** A keyword whose facts are not its whole meaning speaks for itself. */
  Keyword,
  StringTest,
  Constants,
  /** The value passes, or fails, another node. */
  Passes,
  Fails,
  /** It passes what a dynamic reference resolves to. */
  Dynamic,
  /** It passes a node inside a resource that extends the dynamic scope. */
  Scoped,
  /** The plain evaluator decides, which checks for loops and tracks what is evaluated. */
  Walk,
  /** The same, but only for an object that has a member outside the coverage. */
  Covered,
}

/** Edges to choose from, and for objects the way to narrow the choice. */
export interface Branches {
  readonly subschemas: readonly Subschema[];
  readonly edges: readonly Edge[];
  /** The indexes to try where there is no dispatch. */
  readonly indexes: readonly number[];
  /** Set when the first object comes. */
  dispatch: Dispatch | undefined;
}

export interface Outcomes {
  readonly consequent: Edge | undefined;
  readonly alternative: Edge | undefined;
}

export interface Operands {
  [Kind.Union]: { readonly branches: Branches; readonly exactlyOne: boolean };
  [Kind.Conditionals]: {
    readonly conditions: Branches;
    readonly outcomes: readonly Outcomes[];
    /** None has an alternative, so those whose condition cannot hold demand nothing. */
    readonly mayNarrow: boolean;
  };
  [Kind.Keyword]: Statement;
  [Kind.StringTest]: StringTest;
  [Kind.Constants]: Constants;
  [Kind.Passes]: Edge;
  [Kind.Fails]: Edge;
  [Kind.Dynamic]: Subschema;
  [Kind.Scoped]: { readonly resource: Resource; readonly body: Edge };
  [Kind.Walk]: Subschema;
  [Kind.Covered]: { readonly node: SchemaNode; readonly coverage: Coverage; readonly body: Edge };
}

/** Work on values of some types that has no field of its own in a fused node. */
export type Check = {
  [K in Kind]: { readonly kind: K; readonly types: Type; readonly operand: Operands[K] };
}[Kind];

/** One literal makes them all, so that the evaluator sees one shape. */
export function checkOf<K extends Kind>(kind: K, types: Type, operand: Operands[K]): Check {
  return { kind, types, operand } as Check;
}
