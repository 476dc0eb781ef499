import { type Account, Bytes, type Cache, type Meter } from '@schemarena/meter';
import type { SchemaNode } from '../compiler/nodes.js';
import { pointerTo } from '../json/pointer.js';
import { uriOf } from '../registry/resource.js';
import { encodeFragment } from '../registry/uri.js';

/** Where a keyword is: the pointer to it from its subschema, and its absolute location. */
export interface KeywordPlace {
  readonly keyword: string;
  readonly step: string;
  readonly uri: string;
}

/** Gives subschemas their absolute locations, and keeps those on the account. */
export class Locator implements Cache {
  #uris = new Map<SchemaNode, string>();
  /** The keyword that each subschema last failed by, which is mostly the next too. */
  #latest = new Map<SchemaNode, KeywordPlace>();

  constructor(readonly account: Account) {}

  drop(): void {
    this.#uris = new Map();
    this.#latest = new Map();
  }

  placeOf(keyword: string, node: SchemaNode, meter: Meter): KeywordPlace {
    const latest = this.#latest.get(node);
    if (latest?.keyword === keyword) return latest;
    const step = pointerTo(keyword, '', meter);
    const place: KeywordPlace = { keyword, step, uri: this.uriOf(node, meter) + encodeFragment(step, meter) };
    const bytes = 2 * Bytes.Entry + Bytes.Character * place.uri.length;
    if (latest !== undefined || this.account.reserve(bytes, this)) this.#latest.set(node, place);
    return place;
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
