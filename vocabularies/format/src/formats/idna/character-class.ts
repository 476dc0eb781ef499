/**
 * The inside of a character class for Unicode mode. Each range is two steps: from the last code point of the range
 * before to its first, and from there to its last. Steps take less room in a bundle than escapes do.
 */
export function characterClass(steps: readonly number[]): string {
  let codePoint = 0;
  return steps
    .map((step, index) => {
      codePoint += step;
      const character = String.fromCodePoint(codePoint).replace('-', '\\-');
      return index % 2 ? `-${character}` : character;
    })
    .join('');
}
