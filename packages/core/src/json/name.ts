import { type Meter, metered, Price } from '@schemarena/meter';

/** From this length on, a name is interned when it is read, and V8 hashes it by its length alone. */
const [LONG_NAME, UNHASHED_NAME] = [64, 16_384];

/** The engine's one copy of a text. Comparing it with another such name, or with a key, takes no time. */
export function interned(name: string, meter: Meter): string {
  if (name.length < LONG_NAME) return name;
  metered(name, meter, name.length < UNHASHED_NAME ? Price.ReadCharacter : Price.UnhashedCharacter);
  return Object.keys({ __proto__: null, [name]: true })[0];
}
