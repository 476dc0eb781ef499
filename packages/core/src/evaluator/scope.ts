import type { DynamicAnchors } from '../compiler/arena.js';
import type { SchemaNode } from '../compiler/nodes.js';
import type { Meter } from '../limits/budget.js';
import type { Resource } from '../registry/resource.js';

/**
 * The dynamic anchors in scope. Entering a resource that adds none gives the same object, and entering the same
 * resources gives the same objects, so scopes can be compared by identity.
 */
export class Scope {
  #entered: Map<Resource, Scope> | undefined;

  constructor(
    readonly declared: DynamicAnchors,
    readonly anchors: ReadonlyMap<string, SchemaNode> = new Map(),
    /** How many scopes have grown from the same empty one. */
    readonly family = { size: 0 },
  ) {}

  enter(resource: Resource, meter: Meter): Scope {
    this.#entered ??= new Map();
    let scope = this.#entered.get(resource);
    if (scope === undefined) {
      const declared = this.declared.get(resource) ?? new Map<string, SchemaNode>();
      // Priced for its memory too, since a schema can ask for exponentially many.
      meter.spend(200 + 40 * (declared.size + this.anchors.size));
      const anchors = new Map([...declared, ...this.anchors]);
      scope = anchors.size === this.anchors.size ? this : new Scope(this.declared, anchors, this.family);
      this.#entered.set(resource, scope);
      this.family.size++;
    }
    return scope;
  }
}
