import { appendKey, type Meter, metered } from '@schemarena/core';
import { FormPrice } from '@schemarena/meter';

/** V8 hashes a string of over 16,383 characters by its length alone. */
const PIECE = 8_192;

/** A text from the schema. Equal texts have one, so that tables and comparisons never read the text again. */
export class Name {
  #step: string | undefined;

  constructor(readonly text: string) {}

  /** What it adds to a JSON Pointer. */
  step(meter: Meter): string {
    const { text } = this;
    this.#step ??= appendKey('', /[~/]/.test(text) ? metered(text, meter, FormPrice.EscapedCharacter) : text);
    return this.#step;
  }
}

/** Gives each text its name. Long ones are looked up piece by piece, so they cannot collide. */
export class Names {
  readonly #names = new Map<string, Name>();
  /** For each first piece of a long text, the table for the rest. */
  readonly #rests = new Map<string, Names>();

  of(text: string, meter: Meter): Name {
    meter.spend(FormPrice.Name);
    let table: Names = this;
    let rest = metered(text, meter, FormPrice.NameCharacter);
    for (; rest.length > PIECE; rest = rest.slice(PIECE))
      table = ensure(table.#rests, rest.slice(0, PIECE), () => new Names());
    return ensure(table.#names, rest, () => new Name(text));
  }
}

/** The value for a key, which is made if there is none. */
export function ensure<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}
