/** What a terminal would obey or hide: controls, line separators, lone surrogates, bidi and other format marks. */
const UNSAFE = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** Writes unsafe characters as JSON's escapes, so it serves for text and for one line of JSON alike. */
export function escapeUnsafe(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(UNSAFE, (character) =>
    character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );
}
