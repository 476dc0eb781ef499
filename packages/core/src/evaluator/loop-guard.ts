import { Price } from '@schemarena/meter';
import { loopError } from '../compiler/loops.js';
import type { SchemaNode } from '../compiler/nodes.js';
import { findCycle } from '../json/cycle.js';
import type { Run } from './run.js';
import type { Scope } from './scope.js';

/** The visit to a node on a loop that is under way. */
export interface Visit {
  readonly instance: unknown;
  readonly scope: Scope;
}

/** Finds the node that comes back to itself with the same value and the same dynamic scope. */
export class LoopGuard {
  #visits: Map<SchemaNode, Visit | undefined> | undefined = undefined;

  /** Returns the visit to restore when the node is left. */
  enter(node: SchemaNode, instance: unknown, run: Run): Visit | undefined {
    const { scope } = run;
    run.budget.spend(Price.LoopCheck);
    this.#visits ??= new Map();
    // The scope only grows along a path, so an endless loop ends up repeating its latest visit.
    const latest = this.#visits.get(node);
    if (latest !== undefined && Object.is(latest.instance, instance) && latest.scope === scope) {
      // Explaining catches the error and goes on, so it may be made many times in one call.
      if (findCycle(instance, run.budget) !== undefined) throw run.tooDeep();
      throw loopError(
        node,
        (reference) => [scope.anchors.get(reference.dynamicAnchor ?? '') ?? reference.target ?? []].flat(),
        run.budget,
      );
    }
    this.#visits.set(node, { instance, scope });
    return latest;
  }

  leave(node: SchemaNode, outer: Visit | undefined): void {
    this.#visits?.set(node, outer);
  }

  /** For work that was cut off. It only lets a loop go round once more. */
  forget(): void {
    this.#visits = undefined;
  }
}
