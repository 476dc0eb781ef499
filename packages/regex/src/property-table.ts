import { type Meter, PatternBytes, PatternPrice } from '@schemarena/meter';
import { NO_CHARACTER } from './character-set.js';
import { type Reserve, TRANSIENT } from './reserve.js';

const PAGE = 256;
/** What a byte can number. */
const MAX_KINDS = 255;

/** Remembers which of a pattern's `\p{…}` each character has, since the engine is slow to ask. */
export class PropertyTable {
  /**
   * For each kind of character, a `1` or a `0` for each property. Kind 0 is the last character that found no
   * room, or any character if there are no properties.
   */
  readonly traits: string[] = [''];
  readonly properties: readonly RegExp[];
  reserve: Reserve = TRANSIENT;
  readonly #kinds = new Map<string, number>();
  readonly #pages: (Uint8Array | undefined)[] = [];

  constructor(properties: readonly RegExp[]) {
    this.properties = properties;
  }

  traitsOf(code: number, meter: Meter): string {
    return this.traits[this.kindOf(code, meter)];
  }

  /** Charges only for a character that it does not remember. */
  kindOf(code: number, meter: Meter): number {
    if (this.properties.length === 0 || code === NO_CHARACTER) return 0;
    return this.#pages[code >> 8]?.[code & (PAGE - 1)] || this.#learn(code, meter);
  }

  #learn(code: number, meter: Meter): number {
    const pages = this.#pages;
    const index = code >> 8;
    const slots = Math.max(0, index + 1 - pages.length);
    if (!pages[index] && this.reserve(PatternBytes.Page + PatternBytes.Slot * slots)) {
      meter.spend(PatternPrice.Buffer + PatternPrice.Block * slots);
      // An array with a wide gap would become a hash table.
      while (pages.length < index) pages.push(undefined);
      pages[index] = new Uint8Array(PAGE);
    }
    meter.spend(PatternPrice.PropertyTest * (1 + this.properties.length));
    const character = String.fromCodePoint(code);
    let traits = '';
    for (const property of this.properties) traits += property.test(character) ? '1' : '0';

    let kind = this.#kinds.get(traits) ?? 0;
    if (kind === 0 && this.#kinds.size < MAX_KINDS) {
      kind = this.#kinds.size + 1;
      this.#kinds.set(traits, kind);
    }
    this.traits[kind] = traits;
    const page = pages[index];
    if (page) page[code & (PAGE - 1)] = kind;
    return kind;
  }
}
