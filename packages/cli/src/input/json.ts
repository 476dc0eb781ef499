import type { Document, Reading, Spot, Syntax } from './document.js';
import { isLossless } from './json-audit.js';
import { locateInJson } from './json-locator.js';
import { parseCarefully } from './json-parser.js';
import type { Source } from './source.js';

/** A JSON file, with or without comments, or one line of JSON Lines. */
export class JsonDocument implements Document {
  readonly value: unknown;

  constructor(
    readonly source: Source,
    syntax: Syntax,
    reading: Reading,
  ) {
    const value = parseQuickly(source.text);
    this.value = value === undefined ? parseCarefully(source, syntax, reading) : value;
  }

  get line(): number {
    return this.source.firstLine;
  }

  locate(pointers: readonly string[]): Spot[] {
    return locateInJson(this.source.text, pointers);
  }
}

/** The value, unless the text is something other than plain JSON that `JSON.parse` reads without loss. */
function parseQuickly(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return isLossless(text, value) ? value : undefined;
  } catch {
    return undefined;
  }
}
