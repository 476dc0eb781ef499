import { type Meter, metered, Price } from '@schemarena/meter';

/** From this length on, a name is interned when it is read. */
const LONG_NAME = 64;
/** From this length on, V8 hashes a name by its length alone. */
const UNHASHED_NAME = 16_384;

/** The engine's one copy of a text. Comparing it with another such name, or with a key, takes no time. */
export function interned(name: string, meter: Meter): string {
  if (name.length < LONG_NAME) return name;
  metered(name, meter, name.length < UNHASHED_NAME ? Price.ReadCharacter : Price.UnhashedCharacter);
  return Object.keys({ __proto__: null, [name]: true })[0];
}
