import { type Meter, Price } from '@schemarena/meter';
import type { DynamicAnchors } from '../compiler/arena.js';
import type { SchemaNode } from '../compiler/nodes.js';
import type { Resource } from '../registry/resource.js';

/** Scopes that have cost fewer steps than this may be kept for later calls. A step is more than a byte. */
const SMALL_FAMILY = 100_000;

/**
 * The dynamic anchors in scope. Entering a resource that adds none gives the same object, and entering the same
 * resources gives the same objects, so scopes can be compared by identity.
 */
export class Scope {
  #entered: Map<Resource, Scope> | undefined;

  constructor(
    readonly declared: DynamicAnchors,
    readonly anchors: ReadonlyMap<string, SchemaNode> = new Map(),
    /** What the scopes that have grown from the same empty one have cost. */
    readonly family = { steps: 0 },
  ) {}

  get isSmall(): boolean {
    return this.family.steps < SMALL_FAMILY;
  }

  enter(resource: Resource, meter: Meter): Scope {
    meter.spend(Price.Element);
    this.#entered ??= new Map();
    let scope = this.#entered.get(resource);
    if (scope === undefined) {
      const declared = this.declared.get(resource) ?? new Map<string, SchemaNode>();
      // Priced for its memory too, since a schema can ask for exponentially many.
      const steps = Price.Scope + Price.ScopedAnchor * (declared.size + this.anchors.size);
      meter.spend(steps);
      const anchors = new Map([...declared, ...this.anchors]);
      scope = anchors.size === this.anchors.size ? this : new Scope(this.declared, anchors, this.family);
      this.#entered.set(resource, scope);
      this.family.steps += steps;
    }
    return scope;
  }
}
