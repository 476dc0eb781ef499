import { type Meter, PatternPrice } from '@schemarena/meter';
import { CLASS_ESCAPES, type Member, type Property } from './character-set.js';

export const DIGITS = '0123456789';
const OCTAL_DIGITS = '01234567';
const HEX_DIGITS = '0123456789abcdefABCDEF';

/** `\p{Lu}`. */
const MAX_CATEGORY_LENGTH = 6;

/** Ends the reading of a malformed pattern. An `Error` would cost several times as much, for its stack trace. */
export class Fault {
  constructor(readonly message: string) {}
}

/** The lexical half of the parser: characters, escapes, classes and names. */
export class Reader {
  position = 0;
  /** Annex B reads `\k` as a plain `k` unless the pattern has a named group. */
  hasNames = false;
  readonly source: string;
  readonly unicode: boolean;
  /** A one-character RegExp for each `\p{…}`, which spares us the Unicode tables. */
  readonly properties: RegExp[] = [];
  readonly #meter: Meter;
  #propertiesByText: Map<string, Property> | undefined;

  constructor(source: string, unicode: boolean, meter: Meter) {
    this.source = source;
    this.unicode = unicode;
    this.#meter = meter;
  }

  fail(cause: string): never {
    this.#meter.spend(PatternPrice.Throw);
    throw new Fault(`${cause} at offset ${this.position} of the pattern`);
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

  /** Reads a name and its closing `>`. */
  groupName(): string {
    let name = '';
    while (!this.eat('>')) {
      this.#meter.spend(PatternPrice.NameCharacter);
      const code = this.eat('\\u') ? this.#unicodeEscape(true) : this.#character(true);
      const character = code === undefined ? '' : String.fromCodePoint(code);
      const allowed = name ? /[$\p{ID_Continue}]|\u200c|\u200d/u : /[$_\p{ID_Start}]/u;
      if (!allowed.test(character)) this.fail('invalid group name');
      name += character;
    }
    return name || this.fail('empty group name');
  }

  /** Reads the members of a class and its closing `]`. */
  classMembers(members: Member[] | undefined): void {
    while (!this.eat(']')) {
      const first = this.member(true);
      if (this.source[this.position + 1] === ']' || !this.eat('-')) {
        members?.push(first);
        continue;
      }
      const last = this.member(true);
      if (typeof first === 'number' && typeof last === 'number') {
        if (first > last) this.fail('character range out of order');
        members?.push([[first, last + 1]]);
      } else {
        if (this.unicode) this.fail('class escape in a character range');
        members?.push(first, 0x2d, last);
      }
    }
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
    const isIdentity = this.unicode
      ? this.sees('^$\\.*+?()[]{}|/') || (inClass && this.sees('-'))
      : !(this.hasNames && this.sees('k'));
    if (!isIdentity) this.fail('invalid escape');
    // Annex B: before a `c` that starts no control escape, the backslash stands for itself.
    return this.sees('c') ? 0x5c : this.#character();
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
        return this.#hex(2);
      case 'u':
        return this.#unicodeEscape(this.unicode);
      case 'p':
      case 'P':
        return this.unicode ? this.#property() : undefined;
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

  #property(): Property {
    const start = this.position - 2;
    const end = this.source.indexOf('}', start) + 1;
    const text = this.source.slice(start, end);
    this.#propertiesByText ??= new Map();
    let property = this.#propertiesByText.get(text);
    if (!property) {
      this.#meter.spend(isCategory(text) ? PatternPrice.Category : PatternPrice.PropertyLookup);
      // The shape is checked first, so that the engine sees one escape and nothing else.
      const regExp = /^\\p\{[\w=]{1,99}\}$/i.test(text) && tryRegExp(text, true, this.#meter);
      if (!regExp) this.fail('unknown Unicode property');
      property = { index: this.properties.push(regExp) - 1 };
      this.#propertiesByText.set(text, property);
    }
    this.position = end;
    return property;
  }
}

export function isCategory(property: string): boolean {
  return property.length <= MAX_CATEGORY_LENGTH;
}

/** Charges only for a failure. */
export function tryRegExp(source: string, unicode: boolean, meter: Meter): RegExp | undefined {
  try {
    return new RegExp(source, unicode ? 'u' : '');
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    meter.spend(PatternPrice.Exception);
    return undefined;
  }
}
