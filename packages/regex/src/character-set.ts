import { PatternPrice } from '@schemarena/meter';

/** Characters from the first up to, but not including, the second. */
export type Range = readonly [from: number, to: number];

/** A `\p{…}`, by its place among those of the pattern. */
export interface Property {
  readonly index: number;
}

export interface Class {
  readonly members: readonly Member[];
  readonly negated: boolean;
}

export type Member = number | readonly Range[] | Property | Class;

/** One past the last code point. */
export const CODE_LIMIT = 0x110000;

/** Stands for the character beyond either end of the text. No set has it. */
export const NO_CHARACTER = -1;

/** A range is sorted as the one number `from * SPAN + to`. */
const SPAN = 1 << 21;
const NONE: readonly never[] = [];

export class CharacterSet {
  /** Ascending code points at which membership of the ranges flips, starting outside. */
  readonly bounds: readonly number[];
  readonly properties: readonly number[];
  /** The classes inside it, which only foreign syntax has. */
  readonly parts: readonly CharacterSet[];
  readonly negated: boolean;
  /** Steps that one call of `has` may take. */
  readonly cost: number;

  /** A class among the `members` is left out. It counts once it is given as one of the `parts`. */
  constructor(members: readonly Member[], negated: boolean, parts: readonly CharacterSet[] = NONE) {
    const ranges: number[] = [];
    const properties: number[] = [];
    for (const member of members) {
      if (typeof member === 'number') ranges.push(member * SPAN + member + 1);
      else if ('index' in member) properties.push(member.index);
      else if ('length' in member) for (const [from, to] of member) ranges.push(from * SPAN + to);
    }
    const bounds: number[] = [];
    for (const range of ranges.length > 1 ? new Float64Array(ranges).sort() : ranges) {
      const from = (range / SPAN) | 0;
      const to = range & (SPAN - 1);
      const last = bounds.length - 1;
      if (last > 0 && from <= bounds[last]) bounds[last] = Math.max(bounds[last], to);
      else bounds.push(from, to);
    }
    // Copies shed the spare capacity.
    this.bounds = bounds.slice();
    this.properties = properties.length > 0 ? properties.slice() : NONE;
    this.parts = parts.length > 0 ? parts : NONE;
    this.negated = negated;
    this.cost = searchPrice(bounds) + PatternPrice.Membership * ((properties.length + 1) >> 1);
    for (const part of parts) this.cost += PatternPrice.Part + part.cost;
  }

  /** `traits` are the character's, from the pattern's `PropertyTable`. */
  has(code: number, traits = ''): boolean {
    if (code === NO_CHARACTER) return false;
    const { properties, parts } = this;
    let listed = (rank(this.bounds, code) & 1) === 1;
    for (let i = 0; !listed && i < properties.length; i++) listed = traits[properties[i]] === '1';
    for (let i = 0; !listed && i < parts.length; i++) listed = parts[i].has(code, traits);
    return listed !== this.negated;
  }
}

/** How many of the ascending `bounds` are at most `code`. */
export function rank(bounds: readonly number[], code: number): number {
  let low = 0;
  for (let high = bounds.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (bounds[middle] <= code) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Steps for `rank`, beyond its first few halvings. */
export function searchPrice({ length }: readonly number[]): number {
  return PatternPrice.Membership * Math.max(0, 29 - Math.clz32(length));
}

/** Reads each two characters as an inclusive range. */
export function spans(ends: string): Range[] {
  const ranges: Range[] = [];
  for (let i = 0; i < ends.length; i += 2) ranges.push([ends.charCodeAt(i), ends.charCodeAt(i + 1) + 1]);
  return ranges;
}

function complement(ascending: Range[]): Range[] {
  const starts = [0, ...ascending.map(([, to]) => to)];
  return starts.map((from, i) => [from, ascending[i]?.[0] ?? CODE_LIMIT]);
}

const d = spans('09');
const w = spans('09AZ__az');
const s = spans(
  '\t\r  \xa0\xa0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000\ufeff\ufeff',
);

export const CLASS_ESCAPES: Readonly<Record<string, readonly Range[] | undefined>> = {
  d,
  s,
  w,
  D: complement(d),
  S: complement(s),
  W: complement(w),
};

export const ANY = new CharacterSet([], true);
export const DOT: Class = { members: [spans('\n\n\r\r\u2028\u2029')], negated: true };
