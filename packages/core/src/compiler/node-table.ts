import { type Budget, pointerSteps } from '../limits/budget.js';
import { exceeded } from '../limits/limits.js';
import type { Resource, Site } from '../registry/resource.js';
import { SchemaNode } from './nodes.js';

/** Gives each subschema one node, and queues those that evaluation can reach. */
export class NodeTable {
  /** Every node that is reached, in the order of discovery. */
  readonly scheduled: SchemaNode[] = [];
  readonly resources = new Set<Resource>();
  readonly #bySchema = new Map<unknown, SchemaNode>();
  readonly #byPlace = new Map<string, SchemaNode>();
  count = 0;

  constructor(readonly budget: Budget) {}

  nodeAt(schema: unknown, resource: Resource, pointer: string): SchemaNode {
    this.budget.spend(pointerSteps(pointer));
    const first = this.#bySchema.get(schema);
    // A schema built in code may use one object in several places, and each needs its own location.
    if (first !== undefined && first.resource === resource && first.pointer === pointer) return first;
    const place = first && `${resource.document.uri}#${pointer}`;
    if (place !== undefined) {
      this.budget.spend(place.length);
      const known = this.#byPlace.get(place);
      if (known?.resource === resource) return known;
    }

    const { limits } = this.budget;
    if (++this.count > limits.subschemas) throw exceeded('subschemas', limits, 'The schema is too large');
    const node = new SchemaNode(this.count, schema, resource, pointer);
    if (place !== undefined) this.#byPlace.set(place, node);
    else if (typeof schema === 'object') this.#bySchema.set(schema, node);
    return node;
  }

  schedule(node: SchemaNode): void {
    if (node.isScheduled) return;
    node.isScheduled = true;
    this.scheduled.push(node);
    this.resources.add(node.resource);
  }

  reach({ schema, resource, pointer }: Site): SchemaNode {
    const node = this.nodeAt(schema, resource, pointer);
    this.schedule(node);
    return node;
  }
}
