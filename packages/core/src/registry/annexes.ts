import { metered, Price } from '@schemarena/meter';
import { equal } from '../json/equal.js';
import type { Budget } from '../limits/budget.js';
import type { Dialects } from './dialect-chooser.js';
import { type DocumentIndex, indexDocument, unlessFaulty } from './indexer.js';
import { duplicateName, type Resource, type Site } from './resource.js';

/**
 * The documents that keep subschemas where their dialect does not look for identifiers. Each gets a second, wide
 * index when a reference leads nowhere. The first stays as it is, so what resolves by it keeps its target.
 */
export class Annexes {
  /** By the root of either index. */
  readonly #indexes = new Map<Resource, DocumentIndex>();

  constructor(
    readonly dialects: Dialects,
    readonly budget: Budget,
  ) {}

  get isEmpty(): boolean {
    return this.#indexes.size === 0;
  }

  add(index: DocumentIndex): void {
    if (index.hasAnnex) this.#indexes.set(index.root, index);
  }

  /** The resource that a site belongs to in the wide index. */
  around({ resource, pointer }: Site): Resource {
    return this.#widen(resource.document)?.root.find(pointer, this.budget)?.resource ?? resource;
  }

  /** The resource with this URI, in the document of `from` or else in another. */
  find(uri: string, from: Resource): Resource | undefined {
    let first = this.#widen(from.document)?.resources.get(uri);
    if (first !== undefined) return first;
    for (const root of metered(this.#indexes, this.budget, Price.Entry).keys()) {
      const resource = this.#widen(root)?.resources.get(uri);
      if (first && resource && !equal(first.schema, resource.schema, this.budget))
        throw duplicateName(uri, first, resource);
      first ??= resource;
    }
    return first;
  }

  #widen(root: Resource): DocumentIndex | undefined {
    const index = this.#indexes.get(root);
    if (index === undefined) return undefined;
    const { uri, schema: document, dialect, isLenient, top } = index.root;
    index.wide ??=
      unlessFaulty(this.budget, () =>
        indexDocument(
          {
            document,
            uri: index.foundAt,
            name: uri,
            byDefault: { dialect: () => dialect, isLenient, top },
            choose: (declared, location) => this.dialects.stated(declared, location),
            isWide: true,
          },
          this.budget,
        ),
      ) ?? index;
    this.#indexes.set(index.wide.root, index);
    return index.wide;
  }
}
