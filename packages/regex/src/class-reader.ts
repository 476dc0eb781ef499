import { PatternPrice } from '@schemarena/meter';
import type { Class, Member } from './character-set.js';
import { posixClass } from './class-names.js';
import { Mode, Reader } from './reader.js';
import { checkDepth } from './syntax.js';

const POSIX_CLASS = /^\[:(\^?)([a-z]{1,9}):\]/i;
/** Room for the longest that it matches. */
const MAX_POSIX_LENGTH = 14;

/** Adds classes in brackets to the reader. */
export class ClassReader extends Reader {
  /** A mere check of the syntax forgets the members as it goes, and so needs little memory. */
  keepsMembers = false;
  /** Names an earlier bracket after which another engine would keep the class open, up to a later `]`. */
  #ambiguity: string | undefined;
  #hasAmpersands: boolean | undefined;

  /** Reads what follows `[`. Only a class that has `&&` is Java's, in which `[` opens another. */
  characterClass(isJavas = this.mode !== Mode.Unicode && this.#hasIntersection()): Class {
    const negated = this.eat('^');
    const start = this.position;
    if (this.sees(']')) {
      this.#ambiguity = '"]" first in a class';
      // Elsewhere `[^][…]` is the idiom for both brackets, and it leaves no `]` over.
      if (this.source[start + 1] === '[') this.refuseAmbiguity();
    }
    let members: Member[] = [];
    const operands = [members];
    while (!this.eat(']')) {
      if (!this.keepsMembers) members.length = operands.length = 0;
      if (isJavas && this.eat('&&')) {
        if (this.position === start + 2 || this.sees('&]')) this.fail('"&&" without an operand');
        members = [];
        operands.push(members);
      } else {
        this.#range(members, isJavas);
      }
    }
    if (operands.length < 2) return { members, negated };
    // An intersection is all that lies in the complement of no operand.
    return { members: operands.map<Class>((each) => ({ members: each, negated: true })), negated: !negated };
  }

  /** Where a pattern may be foreign, neither reading of such a bracket is safe. */
  refuseAmbiguity(): void {
    if (this.#ambiguity && this.mode > Mode.Unicode)
      this.fail(`ambiguous ${this.#ambiguity} (escape the bracket)`);
  }

  #range(members: Member[], isJavas: boolean): void {
    const first = this.#member(isJavas);
    // Go and Java start afresh at the hyphen of `[\w-a-z]`, while Annex B takes the `a` with it.
    const isAlone = typeof first !== 'number' && this.mode > Mode.Unicode;
    if (isAlone || this.source[this.position + 1] === ']' || !this.eat('-')) {
      members.push(first);
      return;
    }
    const last = this.#member(isJavas);
    if (typeof first === 'number' && typeof last === 'number') {
      if (first > last) this.fail('character range out of order');
      members.push([[first, last + 1]]);
    } else {
      if (this.mode === Mode.Unicode) this.fail('class escape in a character range');
      members.push(first, 0x2d, last);
    }
  }

  #member(isJavas: boolean): Member {
    if (this.mode === Mode.Unicode || !this.sees('[')) return this.member(true);
    const posix = POSIX_CLASS.exec(this.source.slice(this.position, this.position + MAX_POSIX_LENGTH));
    this.meter.spend(PatternPrice.ForeignConstruct);
    if (posix) {
      const [text, caret, name] = posix;
      this.foreign(`POSIX class ${text}`);
      const ranges = posixClass(name) ?? this.fail(`unknown POSIX class ${text}`);
      this.position += text.length;
      return caret ? { members: [ranges], negated: true } : ranges;
    }
    this.position++;
    if (isJavas) return this.characterClass(true);
    this.#ambiguity = 'nested class without "&&"';
    return 0x5b;
  }

  /** Whether the class that starts here ends, as Java pairs brackets, and has `&&` between two things. */
  #hasIntersection(): boolean {
    const { source, position } = this;
    this.#hasAmpersands ??= source.includes('&&');
    if (!this.#hasAmpersands) return false;
    const start = this.sees('^') ? position + 1 : position;
    let found = false;
    let depth = 1;
    let i = start;
    for (; depth > 0 && i < source.length; i++) {
      const character = source[i];
      if (character === '\\') i++;
      else if (character === '[') checkDepth(depth++, 'classes');
      else if (character === ']') depth--;
      else found ||= i > start && source.startsWith('&&', i) && source[i + 2] !== ']';
    }
    this.meter.spend(PatternPrice.SurveyedCharacter * (i - start));
    if (!found || depth > 0) return false;
    this.foreign('intersection "&&"');
    return true;
  }
}
