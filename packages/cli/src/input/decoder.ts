import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { Problem } from '../problem.js';
import type { Source } from './source.js';

/** Stands for bytes that are not text. Being a lone surrogate, it cannot come from bytes that are. */
const UNDECODABLE = '\udfff';
const REPLACEMENT = '\ufffd';
const NO_BYTES = Buffer.alloc(0);

/** Decodes as much as it can without the bytes to come, and says how many bytes that took. */
type Decode = (bytes: Buffer, isLast: boolean) => [text: string, used: number];

/**
 * Turns a file's bytes into text, piece by piece. Bytes that are not text leave a mark instead of an exception,
 * so that `check` can show their place, and one bad line of JSON Lines does not stop the rest.
 */
export class Decoder {
  #encoding: string;
  #decode: Decode | undefined;
  #held: Buffer = NO_BYTES;

  /** The `fallback` is for a file that does not show its encoding. */
  constructor(fallback = 'utf-8') {
    this.#encoding = fallback;
  }

  write(chunk: Buffer): string {
    return this.#take(chunk, false);
  }

  end(): string {
    return this.#take(NO_BYTES, true);
  }

  /** Throws if some of the source's bytes were not text. */
  check(source: Source): void {
    if (source.text.isWellFormed()) return;
    throw new Problem(
      'encoding',
      `these bytes are not ${this.#encoding.toUpperCase()}; save the file as UTF-8, ` +
        'or name its encoding, as in --encoding windows-1252',
      source.placeAt(source.text.search(/\p{Cs}/u)),
    );
  }

  #take(chunk: Buffer, isLast: boolean): string {
    let bytes = this.#held.length === 0 ? chunk : Buffer.concat([this.#held, chunk]);
    if (this.#decode === undefined) {
      this.#held = bytes;
      if (!isLast && mayStartSignature(bytes)) return '';
      const [encoding = this.#encoding, markLength] = sniff(bytes);
      this.#encoding = encoding;
      this.#decode = decodeFor(encoding);
      bytes = bytes.subarray(markLength);
    }
    const [text, used] = this.#decode(bytes, isLast);
    this.#held = bytes.subarray(used);
    return isLast && this.#held.length > 0 ? text + UNDECODABLE : text;
  }
}

/** A byte-order mark, or the zero bytes around a first character in ASCII, as in YAML 1.2, section 5.2. */
const SIGNATURES: readonly [hex: RegExp, encoding: string, markLength: number][] = [
  [/^efbbbf/, 'utf-8', 3],
  [/^0000feff/, 'utf-32be', 4],
  [/^fffe0000/, 'utf-32le', 4],
  [/^feff/, 'utf-16be', 2],
  [/^fffe/, 'utf-16le', 2],
  [/^000000(?!00)/, 'utf-32be', 0],
  [/^(?!00)..000000/, 'utf-32le', 0],
  [/^00(?!00)../, 'utf-16be', 0],
  [/^(?!00)..00/, 'utf-16le', 0],
];

function mayStartSignature(bytes: Buffer): boolean {
  return bytes.length < 2 || (bytes.length < 4 && bytes.some((byte) => byte === 0 || byte > 0x7f));
}

function sniff(bytes: Buffer): [encoding: string | undefined, markLength: number] {
  const start = bytes.toString('hex', 0, 4);
  const [, encoding, markLength = 0] = SIGNATURES.find(([hex]) => hex.test(start)) ?? [];
  return [encoding, markLength];
}

function decodeFor(encoding: string): Decode {
  if (encoding === 'utf-8') return decodeUtf8;
  if (encoding.startsWith('utf-16')) return (bytes) => decodeUtf16(bytes, encoding.endsWith('be'));
  if (encoding.startsWith('utf-32')) return (bytes) => decodeUtf32(bytes, encoding.endsWith('be'));
  const decoder = new TextDecoder(encoding);
  return (bytes, isLast) => {
    // Some releases of Node take windows-1252 for Latin-1, unless it is streamed.
    const text = decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : '');
    return [text.replaceAll(REPLACEMENT, UNDECODABLE), bytes.length];
  };
}

function decodeUtf8(bytes: Buffer, isLast: boolean): [string, number] {
  // The last character may be cut short, so it waits unless it is in ASCII.
  const tail = isLast ? '' : bytes.toString('latin1', Math.max(bytes.length - 3, 0));
  const whole = bytes.subarray(0, bytes.length - (/[\xc0-\xff][\x80-\xbf]*$/.exec(tail)?.[0].length ?? 0));
  if (isUtf8(whole)) return [whole.toString(), whole.length];

  // Node gives U+FFFD for bad bytes, but the file may hold that character in its own right too.
  const pieces = whole.toString('latin1').split(Buffer.from(REPLACEMENT).toString('latin1'));
  const decoded = pieces.map((piece) =>
    Buffer.from(piece, 'latin1').toString().replaceAll(REPLACEMENT, UNDECODABLE),
  );
  return [decoded.join(REPLACEMENT), whole.length];
}

function decodeUtf16(bytes: Buffer, isBigEndian: boolean): [string, number] {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return [(isBigEndian ? Buffer.from(whole).swap16() : whole).toString('utf16le'), whole.length];
}

function decodeUtf32(bytes: Buffer, isBigEndian: boolean): [string, number] {
  const characters = Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const code = isBigEndian ? bytes.readUInt32BE(4 * index) : bytes.readUInt32LE(4 * index);
    return code > 0x10ffff ? UNDECODABLE : String.fromCodePoint(code);
  });
  return [characters.join(''), 4 * characters.length];
}
