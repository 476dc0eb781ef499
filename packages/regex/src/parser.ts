import { type Meter, PatternPrice } from '@schemarena/meter';
import { type Class, DOT } from './character-set.js';
import { ClassReader } from './class-reader.js';
import { PatternError } from './pattern-error.js';
import { PropertyTable } from './property-table.js';
import { DIGITS, Fault, Mode } from './reader.js';
import { type Anchor, minLengthOf, type Opener, type Syntax } from './syntax.js';
import { TreeBuilder } from './tree-builder.js';

const OPENERS: readonly Opener[] = ['?:', '?=', '?!', '?<=', '?<!'];
const FLAGS = 'ims';

/** What is wrong with `source`, if it is malformed. Any depth of nesting gets an answer. */
export function findFault(source: string, mode: Mode, meter: Meter): string | undefined {
  return new Parser(source, mode, meter).check();
}

export function parse(source: string, mode: Mode, meter: Meter): Syntax {
  meter.spend(PatternPrice.Tree + PatternPrice.TreeCharacter * source.length);
  const tree = new TreeBuilder(meter);
  const parser = new Parser(source, mode, meter, tree);
  const fault = parser.check();
  if (fault) throw new PatternError('syntax', fault);
  for (const [reference, target] of tree.references) {
    reference.group = typeof target === 'number' ? target : parser.groupNamed(target);
  }
  const { properties } = parser;
  meter.spend(properties.steps);
  const root = tree.close();
  return {
    root,
    minLength: minLengthOf(root),
    unicode: parser.unicode,
    isStandard: mode <= Mode.Unicode,
    groupCount: parser.groupCount,
    hasBackreference: tree.references.length > 0,
    capturesAsPython: parser.hasPythonReference,
    sets: tree.sets,
    table: new PropertyTable(properties.regExps),
    shortText: tree.shortText,
    bytes: tree.bytes + properties.bytes,
  };
}

/** The grammar of ECMAScript 2024 and what the mode adds to it, read in one loop without recursion. */
class Parser extends ClassReader {
  /** The groups so far. */
  groupCount = 0;
  hasPythonReference = false;
  #highestReference = 0;
  #totalGroups: number | undefined;
  readonly #groupsByName = new Map<string, number>();
  readonly #namesReferredTo = new Set<string>();
  readonly #tree: TreeBuilder | undefined;

  constructor(source: string, mode: Mode, meter: Meter, tree?: TreeBuilder) {
    super(source, mode, meter);
    meter.spend(PatternPrice.Parse + PatternPrice.SourceCharacter * this.source.length);
    this.keepsMembers = tree !== undefined;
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
    const tree = this.#tree;
    const openers: Opener[] = [];
    const outerFlags: string[] = [];
    while (this.position < this.source.length) {
      const character = this.source[this.position++];
      if (character === '|') {
        tree?.endBranch();
      } else if (character === '(') {
        const { flags } = this;
        const opener = this.#opener();
        if (opener === undefined) continue;
        openers.push(opener);
        outerFlags.push(flags);
        tree?.open(opener);
      } else if (character === ')') {
        const opener = openers.pop() ?? this.fail('unmatched ")"');
        this.flags = outerFlags.pop() as string;
        tree?.close();
        // Annex B lets a lookahead be repeated.
        if (!opener || opener === '?:' || !(this.unicode || opener.includes('<'))) this.#repetition();
      } else if (character === '^' || character === '$') {
        tree?.add({ kind: 'anchor', anchor: this.flags.includes('m') ? `m${character}` : character });
      } else if (character === '\\' && this.sees('bBAzZ')) {
        if (!this.sees('bB')) this.foreign(`anchor \\${this.peek()}`);
        const anchor = this.eat('A') ? '^' : this.eat('z') ? '$' : (this.take('bBZ', 1) as Anchor);
        tree?.add({ kind: 'anchor', anchor });
      } else {
        this.position--;
        if (!this.#backreference()) this.#set();
        this.#repetition();
      }
    }
    if (openers.length > 0) this.fail('unterminated group');
    if (this.#highestReference > this.groupCount) this.fail(`invalid escape \\${this.#highestReference}`);
    for (const name of this.#namesReferredTo) this.groupNamed(name);
  }

  groupNamed(name: string): number {
    return this.#groupsByName.get(name) ?? this.fail(`reference to an unknown group name "${name}"`);
  }

  /** Reads what follows `(`. Flags on their own and `(?P=name)` end there, and open nothing. */
  #opener(): Opener | undefined {
    if (this.sees('?')) {
      const opener = OPENERS.find((text) => this.eat(text));
      if (opener) return opener;
      if (this.eat('?P=')) {
        this.foreign('reference (?P=name)');
        this.hasPythonReference = true;
        this.#referTo(this.groupNamed(this.groupName(')')));
        this.#repetition();
        return undefined;
      }
      if (this.eat('?P<')) this.foreign('group (?P<name>');
      else if (!this.eat('?<')) return this.#flags();
      const name = this.groupName();
      if (this.#groupsByName.has(name)) this.fail('duplicate group name');
      this.#groupsByName.set(name, this.groupCount);
    }
    this.groupCount++;
    return '';
  }

  /** Flags hold to the end of the group that they open or stand in, in its later branches too. */
  #flags(): Opener | undefined {
    const start = this.position++ - 1;
    const on = this.take(FLAGS, FLAGS.length);
    const off = this.eat('-') ? this.take(FLAGS, FLAGS.length) : undefined;
    const text = this.source.slice(start, this.position + 1);
    const closer = this.take(':)', 1);
    if (text === '(?>') this.fail('unsupported atomic group (?>');
    if (!closer || !(off ?? on)) this.fail(`invalid group or flag ${text}`);
    this.foreign(`flag ${text}`);
    this.meter.spend(PatternPrice.ForeignConstruct);
    this.flags = [...FLAGS]
      .filter((flag) => (this.flags + on).includes(flag) && !off?.includes(flag))
      .join('');
    return closer === ':' ? '?:' : undefined;
  }

  #backreference(): boolean {
    const start = this.position;
    if (!this.eat('\\')) return false;
    if (this.eat('k<')) {
      const name = this.groupName();
      this.#namesReferredTo.add(name);
      this.#referTo(name);
      return true;
    }
    const number = this.sees('0') ? 0 : Number(this.take(DIGITS));
    if (number > 0 && (this.unicode || number <= this.#countAllGroups())) {
      this.#highestReference = Math.max(this.#highestReference, number);
      this.#referTo(number - 1);
      return true;
    }
    this.position = start;
    return false;
  }

  #referTo(groupOrName: number | string): void {
    this.#tree?.addReference(groupOrName, this.flags.includes('i'));
  }

  /** In Annex B, whether `\2` is a reference or an octal escape depends on groups that may come later. */
  #countAllGroups(): number {
    this.#totalGroups ??= countGroups(this.source);
    return this.#totalGroups;
  }

  /** Reads a character, an escape or a class. */
  #set(): void {
    if (this.#quantifier()) this.fail('nothing to repeat');
    if (this.mode === Mode.Unicode && this.sees('{}]')) this.fail('unescaped bracket');
    if (this.sees(']')) this.refuseAmbiguity();
    const { position, flags } = this;
    if (this.eat('.')) {
      if (flags.includes('s')) this.#tree?.addSet('[^]', { members: [], negated: true });
      else this.#tree?.addSet('.', DOT);
      return;
    }
    const set: Class = this.eat('[')
      ? this.characterClass()
      : { members: [this.member(false)], negated: false };
    this.#tree?.addSet(
      this.source.slice(position, this.position),
      set,
      flags.includes('i') ? this.properties : undefined,
    );
  }

  #repetition(): void {
    const counts = this.#quantifier();
    if (!counts) return;
    const [min, max] = counts;
    if (min > max) this.fail('repeat counts out of order');
    if (this.sees('+')) this.fail('unsupported possessive quantifier');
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
    if ((min || max) && this.eat('}')) {
      if (!min) this.foreign('quantifier {,n}');
      return [Number(min), max ? Number(max) : Infinity];
    }
    this.position = start;
    return undefined;
  }
}

function countGroups(source: string): number {
  let count = 0;
  let inClass = false;
  for (let i = 0; i < source.length; i++) {
    const character = source[i];
    if (character === '\\') i++;
    else if (character === '[' || character === ']') inClass = character === '[';
    else if (character === '(' && !inClass) {
      const isNamed = source.startsWith('?<', i + 1) && !'=!'.includes(source[i + 3]);
      if (isNamed || source[i + 1] !== '?') count++;
    }
  }
  return count;
}
