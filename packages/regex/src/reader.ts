import { type Meter, PatternPrice } from '@schemarena/meter';
import { CLASS_ESCAPES, type Member } from './character-set.js';
import { javaPosixClass, spellingsOf } from './class-names.js';
import { Properties } from './properties.js';

/** How a source is read. The last two have ECMA-262's Unicode meaning for all that it has. */
export const enum Mode {
  /** Annex B, but for what it would mistake for literal text: escaped letters and foreign constructs. */
  Legacy,
  Unicode,
  /** Tolerates needless escapes, stray braces and `[\w-.]`. */
  Tolerant,
  /** Reads some constructs of Go, Java and Python as well. */
  Foreign,
}

export const DIGITS = '0123456789';
const OCTAL_DIGITS = '01234567';
const HEX_DIGITS = '0123456789abcdefABCDEF';

/** Ends the reading of a malformed pattern. An `Error` would cost several times as much, for its stack trace. */
export class Fault {
  constructor(readonly message: string) {}
}

/** The lexical part of the parser: characters, escapes and names. */
export class Reader {
  position = 0;
  /** The letters of the flags in force. */
  flags = '';
  readonly source: string;
  readonly mode: Mode;
  readonly unicode: boolean;
  readonly meter: Meter;
  readonly #hasQuotes: boolean;
  #properties: Properties | undefined;

  constructor(source: string, mode: Mode, meter: Meter) {
    this.source = mode === Mode.Foreign ? unquote(source, meter) : source;
    this.mode = mode;
    this.unicode = mode !== Mode.Legacy;
    this.meter = meter;
    this.#hasQuotes = this.source !== source;
  }

  get properties(): Properties {
    this.#properties ??= new Properties(this.meter);
    return this.#properties;
  }

  fail(cause: string): never {
    this.meter.spend(PatternPrice.Throw);
    // Unquoting has moved the offsets.
    throw new Fault(this.#hasQuotes ? cause : `${cause} at offset ${this.position} of the pattern`);
  }

  /** Admits a construct that ECMA-262 lacks. */
  foreign(construct: string): void {
    if (this.mode !== Mode.Foreign) this.fail(`\`strict\` refuses the foreign ${construct}`);
  }

  peek(): string {
    return this.source.charAt(this.position);
  }

  sees(characters: string): boolean {
    return this.position < this.source.length && characters.includes(this.peek());
  }

  eat(text: string): boolean {
    const found = this.source.startsWith(text, this.position);
    if (found) this.position += text.length;
    return found;
  }

  take(characters: string, most = Infinity): string {
    const start = this.position;
    while (this.position - start < most && this.sees(characters)) this.position++;
    return this.source.slice(start, this.position);
  }

  /** Reads a name and what closes it. */
  groupName(closer = '>'): string {
    let name = '';
    while (!this.eat(closer)) {
      this.meter.spend(PatternPrice.NameCharacter);
      const code = this.eat('\\u') ? this.#unicodeEscape(true) : this.#character(true);
      const character = code === undefined ? '' : String.fromCodePoint(code);
      const allowed = name ? /[$\p{ID_Continue}]|\u200c|\u200d/u : /[$_\p{ID_Start}]/u;
      if (!allowed.test(character)) this.fail('invalid group name');
      name += character;
    }
    return name || this.fail('empty group name');
  }

  #character(unicode = this.unicode): number {
    const code = this.source.codePointAt(this.position) ?? this.fail('unexpected end');
    if (!unicode) return this.source.charCodeAt(this.position++);
    this.position += code > 0xffff ? 2 : 1;
    return code;
  }

  /** Reads a character or an escape. */
  member(inClass: boolean): Member {
    if (!this.eat('\\')) return this.#character();
    const start = this.position;
    const member = this.#escape(inClass);
    if (member !== undefined) return member;

    this.position = start;
    const character = this.peek();
    if (character === 'Q') this.foreign('quotation \\Q');
    const isIdentity =
      this.mode === Mode.Unicode
        ? this.sees('^$\\.*+?()[]{}|/') || (inClass && this.sees('-'))
        : !(this.unicode ? /[a-z\d]/i : /[a-z]/i).test(character);
    if (!isIdentity) this.fail(`invalid escape \\${this.take(DIGITS, 3) || character}`);
    return this.#character();
  }

  /** Reads what follows a backslash, if it has a meaning other than itself. */
  #escape(inClass: boolean): Member | undefined {
    if (!this.unicode && this.sees(OCTAL_DIGITS)) {
      return Number.parseInt(this.take(OCTAL_DIGITS, this.sees('0123') ? 3 : 2), 8);
    }
    const letter = String.fromCharCode(this.#character(false));
    switch (letter) {
      case '0':
        return this.sees(DIGITS) ? undefined : 0;
      case 'c': {
        const allowed = inClass && !this.unicode ? /\w/ : /[a-z]/i;
        return allowed.test(this.peek()) ? this.#character() % 32 : undefined;
      }
      case 'x':
        if (!this.sees('{')) return this.#hex(2);
        this.foreign('escape \\x{…}');
        return this.#unicodeEscape(true);
      case 'u':
        return this.#unicodeEscape(this.unicode);
      case 'p':
      case 'P':
        return this.unicode ? this.#property(letter) : undefined;
      case 'D':
      case 'S':
      case 'W':
        // The complement comes after folding, or `\W` would take in `k` by way of the Kelvin sign.
        if (!this.flags.includes('i')) return CLASS_ESCAPES[letter];
        return { members: [CLASS_ESCAPES[letter.toLowerCase()] as Member], negated: true };
      default: {
        // These name U+0008 to U+000D in order. Outside a class the parser has already taken `\b`.
        const control = 'btnvfr'.indexOf(letter);
        return control < 0 ? CLASS_ESCAPES[letter] : 8 + control;
      }
    }
  }

  #hex(length: number): number | undefined {
    const digits = this.take(HEX_DIGITS, length);
    return digits.length === length ? Number.parseInt(digits, 16) : undefined;
  }

  #unicodeEscape(unicode: boolean): number | undefined {
    if (unicode && this.eat('{')) {
      const code = Number.parseInt(this.take(HEX_DIGITS), 16);
      return code <= 0x10ffff && this.eat('}') ? code : undefined;
    }
    const lead = this.#hex(4);
    const end = this.position;
    if (unicode && lead !== undefined && this.eat('\\u')) {
      const code = String.fromCharCode(lead, this.#hex(4) ?? 0).codePointAt(0) ?? 0;
      if (code > 0xffff) return code;
    }
    this.position = end;
    return lead;
  }

  /** Reads what follows `\p` or `\P`. */
  #property(letter: string): Member {
    const { source, position, properties } = this;
    const end = this.sees('{') ? source.indexOf('}', position) : position;
    const text = source.slice(position - 2, Math.max(position, end) + 1);
    // The shape is checked first, so that the engine sees one escape and nothing else.
    const [, caret, name = text[2]] =
      /^..(?:\{(\^?)([\w=]{1,99})\}|[A-Z])$/.exec(text) ?? this.fail(`unknown Unicode property ${text}`);
    const ignoresCase = this.flags.includes('i');
    const key = ignoresCase ? `${text}i` : text;
    let member = properties.escapes.get(key);
    if (!member) {
      const negated = (letter === 'P') !== (caret === '^');
      const lookUp = (inside: string) => properties.named(inside, negated, ignoresCase);
      const standard = lookUp(`\\p{${name}}`);
      const ascii = javaPosixClass(name);
      member = standard ?? (ascii && { members: [ascii], negated });
      if (!member && this.mode > Mode.Unicode)
        for (const inside of spellingsOf(name)) member ??= lookUp(inside);
      if (!member) this.fail(`unknown Unicode property ${text}`);
      if (!standard || caret !== '') this.foreign(`class ${text}`);
      properties.escapes.set(key, member);
    }
    this.position = end + 1;
    return member;
  }
}

/** Rewrites each `\Q…\E` as the characters that it quotes. Java does so too, before it reads anything else. */
function unquote(source: string, meter: Meter): string {
  if (!source.includes('\\Q')) return source;
  meter.spend(PatternPrice.QuotedCharacter * source.length);
  // Escaping the first character keeps it from joining what stands before, as in `\1\Q0\E`.
  return source.replace(
    /\\Q(.*?)(?:\\E|$)|\\./gs,
    (whole, quoted?: string) =>
      quoted?.replace(/^.|\W/gsu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`) ?? whole,
  );
}
