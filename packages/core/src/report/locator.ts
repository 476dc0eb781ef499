import { type Account, Bytes, type Cache, type Meter } from '@schemarena/meter';
import type { SchemaNode } from '../compiler/nodes.js';
import { uriOf } from '../registry/resource.js';

/** Gives subschemas their absolute locations, and keeps those on the account. */
export class Locator implements Cache {
  #uris = new Map<SchemaNode, string>();

  constructor(readonly account: Account) {}

  drop(): void {
    this.#uris = new Map();
  }

  uriOf(node: SchemaNode, meter: Meter): string {
    let uri = this.#uris.get(node);
    if (uri === undefined) {
      uri = uriOf(node, meter);
      const bytes = 2 * Bytes.Entry + Bytes.Character * (uri.length + node.pointer.length);
      if (this.account.reserve(bytes, this)) this.#uris.set(node, uri);
    }
    return uri;
  }
}
