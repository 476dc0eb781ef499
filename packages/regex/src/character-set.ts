/** Characters from the first up to, but not including, the second. */
export type Range = readonly [from: number, to: number];

/** A character, some ranges, or a one-character RegExp for `\p{…}`, which spares us the Unicode tables. */
export type Member = number | readonly Range[] | RegExp;

/** One past the last code point. */
export const CODE_LIMIT = 0x110000;

/** Stands for the character beyond either end of the text. No set has it. */
export const NO_CHARACTER = -1;

export class CharacterSet {
  /** Ascending code points at which membership of the ranges flips, starting outside. */
  readonly bounds: readonly number[];
  readonly properties: readonly RegExp[];
  readonly negated: boolean;
  /** Steps that one call of `has` may take. */
  readonly cost: number;
  // A repeat makes many copies of a set, and they all ask about the same character in turn.
  #lastCode = NO_CHARACTER;
  #lastHadProperty = false;

  constructor(members: readonly Member[], negated: boolean) {
    const ranges: Range[] = [];
    const properties: RegExp[] = [];
    for (const member of members.length > 1 ? new Set(members) : members) {
      if (typeof member === 'number') ranges.push([member, member + 1]);
      else if (member instanceof RegExp) properties.push(member);
      else ranges.push(...member);
    }
    const bounds: number[] = [];
    for (const [from, to] of ranges.sort((a, b) => a[0] - b[0])) {
      const last = bounds.length - 1;
      if (last > 0 && from <= bounds[last]) bounds[last] = Math.max(bounds[last], to);
      else bounds.push(from, to);
    }
    this.bounds = bounds.slice(); // Sheds the spare capacity.
    this.properties = properties;
    this.negated = negated;
    this.cost = (bounds.length > 16 ? 3 : 1) + 5 * properties.length;
  }

  has(code: number): boolean {
    if (code === NO_CHARACTER) return false;
    const { bounds } = this;
    let low = 0;
    for (let high = bounds.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (bounds[middle] <= code) low = middle + 1;
      else high = middle;
    }
    const listed = (low & 1) === 1 || (this.properties.length > 0 && this.#hasProperty(code));
    return listed !== this.negated;
  }

  #hasProperty(code: number): boolean {
    if (code !== this.#lastCode) {
      const character = String.fromCodePoint(code);
      this.#lastHadProperty = this.properties.some((property) => property.test(character));
      this.#lastCode = code;
    }
    return this.#lastHadProperty;
  }
}

/** Reads each two characters as an inclusive range. */
function spans(ends: string): Range[] {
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
export const DOT = new CharacterSet([spans('\n\n\r\r\u2028\u2029')], true);
export const WORD = new CharacterSet([w], false);
