// The characters and numbers that recipes draw from.

const range = (first: number, count: number): string[] =>
  Array.from({ length: count }, (_, offset) => String.fromCodePoint(first + offset));

export const ALPHABETS: Readonly<Record<string, readonly string[]>> = {
  ab: ['a', 'b'],
  latin: range(0x61, 26),
  digit: range(0x30, 10),
  ascii: range(0x20, 95),
  escaped: [...'~/% "\\\n'],
  cyrillic: range(0x430, 32),
  han: range(0x4e00, 20_000),
  emoji: range(0x1f600, 64),
};

/** Each gives distinct numbers for distinct indices. */
export const NUMBERS: Readonly<Record<string, (index: number) => number>> = {
  '@integer': (index) => index,
  '@descending': (index) => -index,
  '@fraction': (index) => index + 0.1,
  '@stride': (index) => index * 2 ** 16,
  '@wide': (index) => index * 2 ** 32,
  '@huge': (index) => (index + 1) * 1.1e300,
  '@tiny': (index) => (index + 1) * 1.1e-300,
  '@colliding': (index) => withHash(index << 15),
};

/** Inverts V8's unseeded hash of integers, since no blind search would come upon its collisions. */
function withHash(hash: number): number {
  const unshift = (bits: number, by: number): number => {
    let result = bits;
    for (let shift = by; shift < 32; shift += by) result ^= bits >>> shift;
    return result;
  };
  const divided = Math.imul(unshift(hash, 16), 0xc8de0639);
  return Math.imul(unshift(Math.imul(unshift(divided, 4), 0xcccccccd), 12) + 1, 0xbfff7fff);
}
