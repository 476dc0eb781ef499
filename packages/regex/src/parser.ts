import { type Meter, PatternBytes, PatternPrice } from '@schemarena/meter';
import type { Member } from './character-set.js';
import { PatternError } from './pattern-error.js';
import { PropertyTable } from './property-table.js';
import { DIGITS, Fault, isCategory, Reader } from './reader.js';
import { type Anchor, minLengthOf, type Opener, type Syntax } from './syntax.js';
import { TreeBuilder } from './tree-builder.js';

const OPENERS: readonly Opener[] = ['?:', '?=', '?!', '?<=', '?<!'];

/** What is wrong with `source`, if it is malformed. Any depth of nesting gets an answer. */
export function findFault(source: string, unicode: boolean, meter: Meter): string | undefined {
  return new Parser(source, unicode, meter).check();
}

export function parse(source: string, unicode: boolean, meter: Meter): Syntax {
  meter.spend(PatternPrice.Tree + PatternPrice.TreeCharacter * source.length);
  const tree = new TreeBuilder(meter);
  const parser = new Parser(source, unicode, meter, tree);
  const fault = parser.check();
  if (fault) throw new PatternError('syntax', fault);
  for (const [reference, target] of tree.references) {
    reference.group = typeof target === 'number' ? target : parser.groupNamed(target);
  }
  const { properties } = parser;
  for (const property of properties) {
    meter.spend(isCategory(property.source) ? PatternPrice.Category : PatternPrice.PropertyCompilation);
  }
  const root = tree.close();
  return {
    root,
    minLength: minLengthOf(root),
    unicode,
    groupCount: parser.groupCount,
    hasBackreference: tree.references.length > 0,
    sets: tree.sets,
    table: new PropertyTable(properties),
    shortText: tree.shortText,
    bytes: tree.bytes + PatternBytes.Property * properties.length,
  };
}

/** The grammar of ECMAScript 2024, with Annex B outside Unicode mode, read in one loop without recursion. */
class Parser extends Reader {
  groupCount = 0;
  #groupsOpened = 0;
  readonly #groupsByName = new Map<string, number>();
  readonly #namesReferredTo = new Set<string>();
  readonly #tree: TreeBuilder | undefined;

  constructor(source: string, unicode: boolean, meter: Meter, tree?: TreeBuilder) {
    super(source, unicode, meter);
    meter.spend(PatternPrice.Parse + PatternPrice.SourceCharacter * source.length);
    this.#tree = tree;
  }

  check(): string | undefined {
    try {
      this.#read();
      return undefined;
    } catch (error) {
      if (error instanceof Fault) return error.message;
      throw error;
    }
  }

  #read(): void {
    this.#surveyGroups();
    const tree = this.#tree;
    const openers: Opener[] = [];
    while (this.position < this.source.length) {
      const character = this.source[this.position++];
      if (character === '|') {
        tree?.endBranch();
      } else if (character === '(') {
        const opener = this.#opener();
        openers.push(opener);
        tree?.open(opener);
      } else if (character === ')') {
        const opener = openers.pop() ?? this.fail('unmatched ")"');
        tree?.close();
        // Annex B lets a lookahead be repeated.
        if (!opener || opener === '?:' || !(this.unicode || opener.includes('<'))) this.#repetition();
      } else if (character === '^' || character === '$') {
        tree?.add({ kind: 'anchor', anchor: character });
      } else if (character === '\\' && this.sees('bB')) {
        const anchor = this.take('bB', 1) as Anchor;
        tree?.add({ kind: 'anchor', anchor });
      } else {
        this.position--;
        if (!this.#backreference()) this.#set();
        this.#repetition();
      }
    }
    if (openers.length > 0) this.fail('unterminated group');
    for (const name of this.#namesReferredTo) this.groupNamed(name);
  }

  groupNamed(name: string): number {
    return this.#groupsByName.get(name) ?? this.fail('reference to an unknown group name');
  }

  /** The meaning of `\2` and `\k` depends on groups that may come later. */
  #surveyGroups(): void {
    const { source } = this;
    let inClass = false;
    for (let i = 0; i < source.length; i++) {
      const character = source[i];
      if (character === '\\') i++;
      else if (character === '[' || character === ']') inClass = character === '[';
      else if (character === '(' && !inClass) {
        const isNamed = source.startsWith('?<', i + 1) && !'=!'.includes(source[i + 3]);
        if (isNamed || source[i + 1] !== '?') this.groupCount++;
        this.hasNames ||= isNamed;
      }
    }
  }

  #opener(): Opener {
    if (this.sees('?')) {
      const opener = OPENERS.find((text) => this.eat(text));
      if (opener) return opener;
      if (!this.eat('?<')) this.fail('invalid group');
      const name = this.groupName();
      if (this.#groupsByName.has(name)) this.fail('duplicate group name');
      this.#groupsByName.set(name, this.#groupsOpened);
    }
    this.#groupsOpened++;
    return '';
  }

  #backreference(): boolean {
    const start = this.position;
    if (!this.eat('\\')) return false;
    if (this.hasNames && this.eat('k<')) {
      const name = this.groupName();
      this.#namesReferredTo.add(name);
      this.#tree?.addReference(name);
      return true;
    }
    const number = this.sees('0') ? 0 : Number(this.take(DIGITS));
    const isReference = number > 0 && number <= this.groupCount;
    if (isReference) this.#tree?.addReference(number - 1);
    else this.position = start;
    return isReference;
  }

  /** Reads a character, an escape or a class. */
  #set(): void {
    if (this.#quantifier()) this.fail('nothing to repeat');
    if (this.unicode && this.sees('{}]')) this.fail('unescaped bracket');
    const start = this.position;
    const members: Member[] = [];
    const isClass = this.eat('[');
    const negated = isClass && this.eat('^');
    if (isClass) this.classMembers(this.#tree && members);
    else members.push(this.member(false));
    this.#tree?.addSet(this.source.slice(start, this.position), members, negated);
  }

  #repetition(): void {
    const counts = this.#quantifier();
    if (!counts) return;
    const [min, max] = counts;
    if (min > max) this.fail('repeat counts out of order');
    const greedy = !this.eat('?');
    this.#tree?.repeatLastTerm(min, max, greedy);
  }

  #quantifier(): [min: number, max: number] | undefined {
    if (!this.sees('*+?{')) return undefined;
    if (this.eat('*')) return [0, Infinity];
    if (this.eat('+')) return [1, Infinity];
    if (this.eat('?')) return [0, 1];
    const start = this.position++;
    const min = this.take(DIGITS);
    const max = this.eat(',') ? this.take(DIGITS) : min;
    if (min && this.eat('}')) return [Number(min), max ? Number(max) : Infinity];
    this.position = start;
    return undefined;
  }
}
