import { type Meter, metered, PatternPrice } from '@schemarena/meter';
import { NO_CHARACTER, rank, searchPrice } from './character-set.js';
import type { PropertyTable } from './property-table.js';
import type { Syntax } from './syntax.js';

/** The column of a character that is not known yet, or that has none. Its cells stay empty. */
export const NO_COLUMN = 0;
export const END = 1;
export const LATIN = 256;

/**
 * Gives one column of an automaton's table to characters that no set of the pattern tells apart: those that
 * lie between the same two bounds and have the same properties.
 */
export class Alphabet {
  /** The columns of the first characters, as they are met. */
  readonly latin = new Uint16Array(LATIN);
  readonly width: number;
  /** Steps for one call of `columnOf`. */
  readonly price: number;
  readonly #bounds: readonly number[];
  readonly #table: PropertyTable;

  constructor({ sets, table }: Syntax, meter: Meter) {
    meter.spend(PatternPrice.Buffer);
    const all: number[] = [];
    for (const { bounds } of sets)
      for (const bound of metered(bounds, meter, PatternPrice.Range)) all.push(bound);
    const sorted = new Int32Array(all).sort();
    this.#bounds = Array.from(sorted.filter((bound, index) => bound !== sorted[index + 1]));
    this.#table = table;
    // Most properties exclude one another. A rarer combination gets no column.
    const { length } = table.properties;
    this.width = END + 1 + (this.#bounds.length + 1) * Math.min(2 ** length, 8 + length);
    this.price = PatternPrice.Detour + searchPrice(this.#bounds);
  }

  columnOf(code: number, meter: Meter): number {
    if (code === NO_CHARACTER) return END;
    const bounds = this.#bounds;
    const kind = this.#table.properties.length > 0 ? this.#table.kindOf(code, meter) - 1 : 0;
    const column = END + 1 + kind * (bounds.length + 1) + rank(bounds, code);
    if (kind < 0 || column >= this.width) return NO_COLUMN;
    if (code < LATIN && column <= 0xffff) this.latin[code] = column;
    return column;
  }
}
