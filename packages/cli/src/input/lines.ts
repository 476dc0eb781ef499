/** Cuts text that comes in pieces into lines, which may end in LF, CRLF or CR. */
export class LineSplitter {
  /** The line so far, or `undefined` once it is too long. */
  #partial: string | undefined = '';
  #endedInCr = false;

  constructor(readonly maxLength: number) {}

  /** The lines that this piece completes, with `undefined` for any that was too long to keep. */
  write(piece: string): (string | undefined)[] {
    if (piece === '') return [];
    const text = this.#endedInCr && piece.startsWith('\n') ? piece.slice(1) : piece;
    this.#endedInCr = piece.endsWith('\r');
    const parts = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    const rest = parts.pop() as string;
    const lines = parts.map((part) => {
      const line = this.#extended(part);
      this.#partial = '';
      return line;
    });
    this.#partial = this.#extended(rest);
    return lines;
  }

  /** The lines of the last piece, whose last line needs no line break. */
  end(piece: string): (string | undefined)[] {
    return [...this.write(piece), this.#partial];
  }

  #extended(part: string): string | undefined {
    const partial = this.#partial;
    return partial === undefined || partial.length + part.length > this.maxLength
      ? undefined
      : partial + part;
  }
}
