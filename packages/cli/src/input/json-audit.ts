import { isFaithful } from './numbers.js';

const QUOTE = 0x22;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const NUMBER = /[\d.eE+-]+/y;
/** A double keeps every decimal number with this many digits. */
const SAFE_DIGITS = 15;

/**
 * Whether `value`, which `JSON.parse` made of `text`, has all of its properties and numbers.
 * Each colon outside a string is a property, so a duplicate key shows as one colon too many.
 */
export function isLossless(text: string, value: unknown): boolean {
  let colons = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === QUOTE) offset = closingQuote(text, offset);
    else if (code === COLON) colons++;
    else if (isDigit(code)) {
      const start = offset;
      while (isDigit(text.charCodeAt(offset + 1)) || text[offset + 1] === '.') offset++;
      if (offset - start < SAFE_DIGITS && text[offset + 1] !== 'e' && text[offset + 1] !== 'E') continue;
      NUMBER.lastIndex = start;
      const [decimal] = NUMBER.exec(text) as RegExpExecArray;
      if (!isFaithful(decimal, Number(decimal))) return false;
      offset = start + decimal.length - 1;
    }
  }
  return colons === countProperties(value);
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function closingQuote(text: string, opening: number): number {
  for (let quote = opening; ; ) {
    quote = text.indexOf('"', quote + 1);
    let backslashes = 0;
    while (text.charCodeAt(quote - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return quote;
  }
}

function countProperties(root: unknown): number {
  let count = 0;
  const pending = typeof root === 'object' && root !== null ? [root] : [];
  for (let container = pending.pop(); container !== undefined; container = pending.pop()) {
    const children: unknown[] = Array.isArray(container) ? container : Object.values(container);
    if (children !== container) count += children.length;
    for (const child of children) if (typeof child === 'object' && child !== null) pending.push(child);
  }
  return count;
}
