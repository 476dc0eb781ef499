import type { Meter } from '@schemarena/meter';
import { type Arena, Slot } from '../compiler/arena.js';
import type { SchemaNode } from '../compiler/nodes.js';
import type { Facts } from '../plugin/facts.js';
import { statementsOf } from './demands.js';

/** All that can make an object fail a keyword, as its facts tell. */
export const enum Concern {
  Unknown,
  Type,
  MissingNames,
  MemberValues,
  Other,
}

/** The concern of each keyword node, by its offset. They are worked out when an object first fails. */
export class Concerns {
  #known: Uint8Array | undefined = undefined;

  constructor(readonly arena: Arena) {}

  at(node: SchemaNode, offset: number, meter: Meter): Concern {
    this.#known ??= new Uint8Array(this.arena.nodes.length);
    if (this.#known[offset] === Concern.Unknown) {
      for (const [index, { facts }] of statementsOf(node, this.arena, meter).entries())
        this.#known[node.start + index * Slot.Size] = concernOf(facts);
    }
    return this.#known[offset];
  }
}

const CONCERNS: Readonly<Record<string, Concern>> = {
  types: Concern.Type,
  requiredNames: Concern.MissingNames,
  byName: Concern.MemberValues,
  byPattern: Concern.MemberValues,
  undeclaredNames: Concern.MemberValues,
};

function concernOf({ complete, ...facts }: Facts): Concern {
  const [first, ...others] = Object.keys(facts).map((kind) => CONCERNS[kind]);
  return complete && first && others.every((concern) => concern === first) ? first : Concern.Other;
}
