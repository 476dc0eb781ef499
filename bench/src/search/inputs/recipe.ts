import { Random } from '../random.js';
import { ALPHABETS, NUMBERS } from './series.js';

/**
 * JSON with shorthands for what is large. `n1` stands for the name of a size.
 *
 * - `[{ "@repeat": "n1", "of": item }]`: that many items
 * - `{ "@n1 name": value }`: that many members
 * - `{ "@nest": "n1", "of": ["@inner"], "core": value }`: that many levels
 * - `"@integer"` and the other `NUMBERS`: a number that depends on the index
 * - in a string or a name, `«text×n1»`: that many copies; `‹n1›`: the size itself; `‹latin›` and the
 *   other `ALPHABETS`: a random character; `‹i›`, `‹outer›`: the index in the innermost repetition, and in the
 *   one around it; `‹next›`: the next index in the outermost one, or nothing after the last
 */
export type Recipe = null | boolean | number | string | Recipe[] | Members;
export type Members = { [name: string]: Recipe };
export type Sizes = Record<string, number>;

export const isMembers = (recipe: unknown): recipe is Members =>
  typeof recipe === 'object' && recipe !== null && !Array.isArray(recipe);

export const repeat = (size: string, of: Recipe): Recipe => ({ '@repeat': size, of });
export const nest = (size: string, of: Recipe, core: Recipe): Recipe => ({ '@nest': size, of, core });
export const copies = (size: string, text: string): string => `«${text}×${size}»`;

/** The JSON text of a recipe, unless it is too long or too deep. Each round has its own index and characters. */
export function expand(recipe: Recipe, sizes: Sizes, maxBytes: number, round = 0): string | undefined {
  try {
    const position = { index: round, outer: round };
    const text = JSON.stringify(
      new Expansion(sizes, maxBytes + 1, new Random(round)).value(recipe, position),
    );
    return Buffer.byteLength(text) <= maxBytes ? text : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

interface Position {
  readonly index: number;
  readonly outer: number;
  readonly next?: number | '';
  readonly inner?: () => Recipe;
}

const SHORTHAND = /«([^«»]*)×(n\d+)»|‹(\w+)›/g;

class Expansion {
  constructor(
    private readonly sizes: Sizes,
    private room: number,
    private readonly random: Random,
  ) {}

  value(recipe: Recipe, at: Position): Recipe {
    if (recipe === '@inner') return at.inner ? at.inner() : this.value(null, at);
    this.#take(2);
    if (typeof recipe === 'string')
      return Object.hasOwn(NUMBERS, recipe) ? NUMBERS[recipe](at.index) : this.#text(recipe, at);
    if (Array.isArray(recipe)) {
      const items: Recipe[] = [];
      for (const item of recipe) this.#addItems(items, item, at);
      return items;
    }
    if (!isMembers(recipe)) return recipe;
    if ('@nest' in recipe) return this.#level(recipe, 0, at);
    const members: Members = Object.create(null);
    for (const key in recipe) this.#addMembers(members, key, recipe[key], at);
    return members;
  }

  #addItems(items: Recipe[], item: Recipe, at: Position): void {
    if (!isMembers(item) || !('@repeat' in item)) items.push(this.value(item, at));
    else this.#times(item['@repeat'], at, (each) => this.#addItems(items, item.of ?? null, each));
  }

  #addMembers(members: Members, key: string, of: Recipe, at: Position): void {
    const repeated = /^@(n\d+) (.*)/s.exec(key);
    if (repeated === null) members[this.#text(key, at)] = this.value(of, at);
    else this.#times(repeated[1], at, (each) => this.#addMembers(members, repeated[2], of, each));
  }

  #level(recipe: Members, index: number, at: Position): Recipe {
    const count = this.#size(recipe['@nest']);
    if (index === count) return this.value(recipe.core ?? null, at);
    const inner = (): Recipe => this.#level(recipe, index + 1, at);
    return this.value(recipe.of ?? null, { ...at, index, outer: at.index, inner });
  }

  #text(template: string, at: Position): string {
    const room = this.room;
    const text =
      template.includes('‹') || template.includes('«')
        ? template.replace(SHORTHAND, (_, piece: string, size: string, name?: string) =>
            name === undefined ? this.#copies(piece, size, at) : this.#placeholder(name, at),
          )
        : template;
    // Its pieces have been counted, and must not count twice.
    this.room = room;
    this.#take(text.length || 1);
    return text;
  }

  #copies(piece: string, size: string, at: Position): string {
    if (!piece.includes('‹')) {
      this.#take(piece.length * this.#size(size));
      return piece.repeat(this.#size(size));
    }
    let text = '';
    this.#times(size, at, (each) => {
      text += this.#text(piece, each);
    });
    return text;
  }

  #placeholder(name: string, { index, outer, next = '' }: Position): string {
    if (name === 'i') return `${index}`;
    if (name === 'outer') return `${outer}`;
    if (name === 'next') return `${next}`;
    return Object.hasOwn(ALPHABETS, name) ? this.random.pick(ALPHABETS[name]) : `${this.#size(name)}`;
  }

  #times(size: Recipe, at: Position, visit: (each: Position) => void): void {
    const count = this.#size(size);
    for (let index = 0; index < count; index++) {
      const next = at.next ?? (index + 1 < count ? index + 1 : '');
      visit({ index, outer: at.index, next, inner: at.inner });
    }
  }

  #size(name: Recipe): number {
    return this.sizes[`${name}`] ?? 1;
  }

  /** Counts no more than the bytes made, to give up early on what cannot fit. */
  #take(bytes: number): void {
    this.room -= bytes;
    if (this.room < 0) throw new RangeError('The recipe is too large');
  }
}
