/** A stretch of a source's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span as a person finds it. Lines and columns count from 1, columns in UTF-16 code units as editors do. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How far the span goes on, which may be beyond its first line. */
  readonly length: number;
  readonly lineText: string;
}

const LF = 0x0a;
const CR = 0x0d;

/** The text of a file, or of one line of a file. */
export class Source {
  #lineStarts: Uint32Array | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
    readonly firstLine = 1,
  ) {}

  placeOf({ start, end }: Span): Place {
    this.#lineStarts ??= lineStartsIn(this.text);
    const starts = this.#lineStarts;
    let index = 0;
    for (let after = starts.length; index + 1 < after; ) {
      const middle = (index + after) >>> 1;
      if (starts[middle] <= start) index = middle;
      else after = middle;
    }
    let lineEnd = starts[index + 1] ?? this.text.length;
    while (lineEnd > starts[index] && '\r\n'.includes(this.text[lineEnd - 1])) lineEnd--;
    return {
      file: this.file,
      line: this.firstLine + index,
      column: start - starts[index] + 1,
      length: end - start,
      lineText: this.text.slice(starts[index], lineEnd),
    };
  }

  placeAt(start: number, length = 1): Place {
    return this.placeOf({ start, end: start + length });
  }
}

function lineStartsIn(text: string): Uint32Array {
  let starts = new Uint32Array(8);
  let count = 1;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code !== LF && (code !== CR || text.charCodeAt(offset + 1) === LF)) continue;
    if (count === starts.length) {
      const larger = new Uint32Array(2 * count);
      larger.set(starts);
      starts = larger;
    }
    starts[count++] = offset + 1;
  }
  return count === 1 ? ONE_LINE : starts.subarray(0, count);
}

const ONE_LINE = Uint32Array.of(0);
