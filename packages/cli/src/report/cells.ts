import { eastAsianWidth } from 'get-east-asian-width';
import { escapeUnsafe } from './escape.js';

/** Text that is safe for a terminal, and the number of cells that it takes there. */
export interface Cells {
  readonly text: string;
  readonly width: number;
}

/** As much of the text as fits, from its start or its end, with "…" for what does not. */
export function fit(text: string, maxWidth: number, keep: 'start' | 'end' = 'start'): Cells {
  if (text.length <= maxWidth && !/[^ -~]/.test(text)) return { text, width: text.length };

  // Combining marks take no cell, so the characters are bounded too.
  const reach = 2 * Math.max(maxWidth, 1);
  const near = keep === 'start' ? [...text.slice(0, reach)] : [...text.slice(-reach)].reverse();
  const shown: Cells[] = [];
  let width = 0;
  for (const character of near) {
    const cells = cellsOf(character);
    shown.push(cells);
    width += cells.width;
    if (width > maxWidth) break;
  }
  if (width > maxWidth || text.length > reach) {
    do width -= shown.pop()?.width ?? 0;
    while (width >= maxWidth && shown.length > 0);
    shown.push({ text: '…', width: 1 });
    width++;
  }
  if (keep === 'end') shown.reverse();
  return { text: shown.map((cells) => cells.text).join(''), width };
}

function cellsOf(character: string): Cells {
  if (character >= ' ' && character <= '~') return { text: character, width: 1 };
  if (character === '\t') return { text: '  ', width: 2 };
  if (!character.isWellFormed()) return { text: '\ufffd', width: 1 };
  const text = escapeUnsafe(character);
  if (text !== character) return { text, width: text.length };
  const isZeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/u.test(character);
  return { text, width: isZeroWidth ? 0 : eastAsianWidth(character.codePointAt(0) as number) };
}
