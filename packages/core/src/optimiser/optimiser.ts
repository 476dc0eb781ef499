import { type Arena, handlerAt, operandAt, Slot } from '../compiler/arena.js';
import { SchemaNode, staticTarget } from '../compiler/nodes.js';
import { Type } from '../json/type.js';
import type { Meter } from '../limits/budget.js';
import type { Subschema } from '../plugin/subschema.js';
import { Edge, type Fused } from './fused.js';
import { Fusion } from './fusion.js';
import { Shape } from './shape.js';

/** Builds fused nodes from the facts that keywords state. It knows no keyword by name. */
export class Optimiser {
  /**
   * Merging copies a shared subschema into each node that uses it, and instances can ask for ever new
   * combinations. When this runs out nothing more is merged, which keeps memory linear in the schema.
   */
  mergeAllowance: number;
  readonly #conjunctions = new Map<string, Edge>();

  constructor(readonly arena: Arena) {
    this.mergeAllowance = 20_000 + 8 * arena.operands.length;
  }

  /** The edge to a subschema. Subschemas that only lead to the same one share it. */
  edgeTo(subschema: Subschema): Edge {
    const node = staticTarget(subschema);
    if (node === undefined) return new Edge([subschema]);
    if (node.edge !== undefined) return node.edge;

    const chain = [node];
    let last = node;
    for (
      let next = this.#aliasOf(last);
      next !== undefined;
      next = next.edge ? undefined : this.#aliasOf(next)
    ) {
      chain.push(next);
      last = next;
    }
    const edge = last.edge ?? new Edge([last]);
    for (const alias of chain) alias.edge = edge;
    return edge;
  }

  /** The edge to a conjunction. Equal ones are shared, or a recursive schema would unroll without end. */
  edgeToAll(subschemas: readonly Subschema[]): Edge {
    if (subschemas.length === 1) return this.edgeTo(subschemas[0]);
    const parts = [
      ...new Set(subschemas.map((subschema) => (this.edgeTo(subschema).source as Subschema[])[0])),
    ];
    if (parts.length === 1) return this.edgeTo(parts[0]);
    if (!parts.every((part) => part instanceof SchemaNode)) return new Edge(parts);

    const key = parts
      .map(({ id }) => id)
      .sort()
      .join();
    let edge = this.#conjunctions.get(key);
    if (edge === undefined) {
      edge = new Edge(parts);
      this.#conjunctions.set(key, edge);
    }
    return edge;
  }

  /** The node at the end of an edge. `nesting` counts the fusions under way. */
  follow(edge: Edge, meter: Meter, nesting = 0): Fused {
    if (edge.node !== undefined) return edge.node;
    const { source } = edge;
    const node =
      source instanceof Shape
        ? this.follow(this.edgeToAll(source.subschemasFor(edge.name, meter)), meter, nesting)
        : new Fusion(this, meter, nesting).fuse(source);
    edge.node = node;
    edge.allowed = node.allowed;
    edge.settled = node.allowed & ~node.busy;
    return node;
  }

  /** The one subschema that a node means, if it means nothing else. */
  #aliasOf(node: SchemaNode): SchemaNode | undefined {
    if (
      node.end - node.start !== Slot.Size ||
      node.inPlace?.length !== 1 ||
      node.isOnLoop ||
      node.extendsScope
    ) {
      return undefined;
    }
    const { keyword, types } = handlerAt(this.arena, node.start);
    const facts = keyword.facts?.(operandAt(this.arena, node.start));
    const isAlias =
      types === Type.Any && facts?.complete && facts.all?.length === 1 && Object.keys(facts).length === 2;
    return isAlias ? staticTarget(facts.all[0]) : undefined;
  }
}
