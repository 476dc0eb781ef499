import type { Arena } from '../compiler/arena.js';
import { anchorNotInScope } from '../compiler/dynamic-references.js';
import { loopError } from '../compiler/loops.js';
import { Reference, SchemaNode } from '../compiler/nodes.js';
import { type LimitError, SchemaError } from '../errors.js';
import { findCycle } from '../json/cycle.js';
import { keysOf } from '../json/members.js';
import type { JsonObject } from '../json/type.js';
import { Budget } from '../limits/budget.js';
import { exceeded, type Limits } from '../limits/limits.js';
import type { Edge, Fused } from '../optimiser/fused.js';
import type { Optimiser } from '../optimiser/optimiser.js';
import type { Evaluation } from '../plugin/evaluation.js';
import type { Subschema } from '../plugin/subschema.js';
import { Application } from './application.js';
import type { Collector } from './collector.js';
import { Memo } from './memo.js';
import { Scope } from './scope.js';
import { SUBSCHEMAS_PER_STRETCH } from './stretch.js';
import { passes } from './verdict.js';

/** Which ways to a verdict are open. They must all agree, and tests hold them to it. */
export interface Strategy {
  /** Walk the arena and leave the optimiser out. */
  readonly plain?: boolean;
  /** Remember results from the first step, not only when the work has outgrown the instance. */
  readonly memoised?: boolean;
}

/** The visit to a node on a loop that is under way. */
export interface Visit {
  readonly instance: unknown;
  readonly scope: Scope;
}

const MOST_KEPT_SCOPES = 1_000;

/** The state of one call. It is also the `Evaluation` that a keyword gets when only a verdict is wanted. */
export class Run extends Budget implements Evaluation {
  readonly arena: Arena;
  readonly maxDepth: number;
  readonly exhaustive = false;
  /** The depth of the keyword that is being evaluated through this object. */
  depth = 0;
  /** The depth beyond which the next stretch begins. */
  stretchEnd: number;
  /** The outermost stretch that an exception has passed through. */
  interrupted: (() => boolean) | undefined = undefined;
  scope: Scope;
  memo: Memo | undefined = undefined;
  #visits: Map<SchemaNode, Visit | undefined> | undefined = undefined;

  constructor(
    readonly optimiser: Optimiser,
    limits: Limits,
    readonly strategy: Strategy,
  ) {
    super(limits);
    this.arena = optimiser.arena;
    this.maxDepth = Math.floor(Math.min(limits.depth, 2 ** 30 - 1));
    this.stretchEnd = Math.min(SUBSCHEMAS_PER_STRETCH, this.maxDepth);
    this.scope = new Scope(this.arena.dynamicAnchors);
    if (strategy.memoised) this.outgrown();
  }

  /** Forgets the instance after a call that ended normally, and tells whether this object can serve the next. */
  release(): boolean {
    this.restart(undefined);
    return this.memo === undefined && this.scope.family.size < MOST_KEPT_SCOPES;
  }

  protected override outgrown(): void {
    this.memo ??= new Memo();
  }

  /** Prepares to repeat work that was cut off. Forgetting the visits only lets a loop go round once more. */
  recover(): void {
    this.outgrown();
    this.#visits = undefined;
  }

  verdict(node: SchemaNode, instance: unknown, depth: number): boolean {
    if (!this.strategy.plain) return passes(node.edge ?? this.optimiser.edgeTo(node), instance, this, depth);
    const application = this.begin(node, instance, depth);
    return application.recall() ?? application.walk();
  }

  /** Starts a walk over the arena. */
  begin(node: SchemaNode, instance: unknown, depth: number, collector?: Collector): Application {
    return new Application(this, collector, undefined, node, node, instance, undefined, depth, false);
  }

  follow(edge: Edge): Fused {
    return this.optimiser.follow(edge, this);
  }

  /** The fused node that tells what a subschema demands, behind any guard. */
  demandsOf(node: SchemaNode): Fused {
    const fused = this.follow(this.optimiser.edgeTo(node));
    return fused.body ?? fused;
  }

  resolve(subschema: Subschema): SchemaNode {
    if (subschema instanceof SchemaNode) return subschema;
    if (!(subschema instanceof Reference))
      throw new SchemaError(
        'invalid-vocabulary',
        "a keyword applies what its `value` does not mark as `{ type: 'schema' }`",
      );
    const { dynamicAnchor, target } = subschema;
    const node = (dynamicAnchor !== undefined && this.scope.anchors.get(dynamicAnchor)) || target;
    if (node === undefined) throw anchorNotInScope(subschema);
    return node;
  }

  /** Notes that a node on a loop is entered, and returns the visit to restore when it is left. */
  enterLoop(node: SchemaNode, instance: unknown): Visit | undefined {
    this.#visits ??= new Map();
    // The scope only grows along a path, so an endless loop ends up repeating its latest visit.
    const latest = this.#visits.get(node);
    if (latest !== undefined && Object.is(latest.instance, instance) && latest.scope === this.scope) {
      if (findCycle(instance) !== undefined) throw this.tooDeep();
      throw loopError(node, (reference) =>
        [this.scope.anchors.get(reference.dynamicAnchor ?? '') ?? reference.target ?? []].flat(),
      );
    }
    this.#visits.set(node, { instance, scope: this.scope });
    return latest;
  }

  leaveLoop(node: SchemaNode, outer: Visit | undefined): void {
    this.#visits?.set(node, outer);
  }

  tooDeep(): LimitError {
    return exceeded('depth', this.limits, 'Evaluation passes through too many nested subschemas');
  }

  test(subschema: Subschema, instance: unknown): boolean {
    const { depth } = this;
    this.spend(1);
    const valid = this.verdict(this.resolve(subschema), instance, depth);
    this.depth = depth;
    return valid;
  }

  require(subschema: Subschema, instance: unknown): boolean {
    return this.test(subschema, instance);
  }

  fail(): boolean {
    return false;
  }

  failUnion(): boolean {
    return false;
  }

  explain(): undefined {
    return undefined;
  }

  isEvaluated(): boolean {
    return false;
  }

  isListed(): boolean {
    return false;
  }

  keysOf(object: JsonObject): string[] {
    return keysOf(object, this);
  }
}
