import { type Meter, metered } from '@schemarena/core';
import { LinkPrice } from '@schemarena/meter';

/** V8 hashes a string of over 16,383 characters by its length alone. */
const PIECE = 8_192;

/** A `Map` for strings that the input chooses. Long ones are looked up piece by piece, so they cannot collide. */
export class TextMap<Value> {
  readonly #values = new Map<string, Value>();
  /** For each first piece of a long key, the map for the rest. */
  #rests: Map<string, TextMap<Value>> | undefined;

  get(key: string, meter: Meter): Value | undefined {
    let map: TextMap<Value> | undefined = this;
    let rest = metered(key, meter, LinkPrice.KeyCharacter);
    for (; map && rest.length > PIECE; rest = rest.slice(PIECE)) map = map.#rests?.get(rest.slice(0, PIECE));
    return map === undefined ? undefined : map.#values.get(rest);
  }

  set(key: string, value: Value, meter: Meter): Value {
    let map: TextMap<Value> = this;
    let rest = metered(key, meter, LinkPrice.KeyCharacter);
    for (; rest.length > PIECE; rest = rest.slice(PIECE)) map = map.#after(rest.slice(0, PIECE));
    map.#values.set(rest, value);
    return value;
  }

  #after(piece: string): TextMap<Value> {
    this.#rests ??= new Map();
    const map = this.#rests.get(piece) ?? new TextMap();
    this.#rests.set(piece, map);
    return map;
  }
}
