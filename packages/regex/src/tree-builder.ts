import { type Meter, PatternBytes, PatternPrice } from '@schemarena/meter';
import { CharacterSet, type Class } from './character-set.js';
import { otherCases } from './letter-case.js';
import type { Properties } from './properties.js';
import { type Backreference, checkDepth, MAX_COPIES, type Node, type Opener } from './syntax.js';

const EMPTY: Node = { kind: 'sequence', terms: [] };

interface OpenGroup {
  opener: Opener;
  /** Where the group's own entries begin on the stacks. */
  firstTerm: number;
  firstBranch: number;
  firstGroup: number;
}

/** Assembles what the parser reads. A mere check of the syntax goes without, and so needs little memory. */
export class TreeBuilder {
  readonly references: [Backreference, number | string][] = [];
  readonly sets: CharacterSet[] = [];
  shortText = Infinity;
  bytes: number = PatternBytes.Tree;
  readonly #terms: Node[] = [];
  readonly #branches: Node[] = [];
  readonly #groups: OpenGroup[] = [];
  /** Equal atoms share a node, which keeps long patterns small. */
  readonly #atoms = new Map<string, Node>();
  #groupCount = 0;
  #groupsBeforeLastTerm = 0;
  readonly #meter: Meter;

  constructor(meter: Meter) {
    this.#meter = meter;
    this.open('?:');
  }

  add(term: Node, groupsBefore = this.#groupCount): void {
    this.bytes += PatternBytes.Term;
    if (term.kind !== 'set') this.#countNode();
    this.#terms.push(term);
    this.#groupsBeforeLastTerm = groupsBefore;
  }

  /** Given `folding`, the set ignores case, and leaves there what it asks of the engine. */
  addSet(text: string, members: Class, folding?: Properties): void {
    const key = folding ? `i${text}` : text;
    let atom = this.#atoms.get(key);
    if (!atom) {
      atom = { kind: 'set', set: this.#set(members, folding) };
      this.#atoms.set(key, atom);
    }
    this.add(atom);
  }

  #set({ members, negated }: Class, folding: Properties | undefined): CharacterSet {
    let size = 0;
    const parts: CharacterSet[] = [];
    for (const member of members) {
      size += Array.isArray(member) ? member.length : 1;
      if (typeof member === 'object' && 'members' in member) parts.push(this.#set(member, folding));
    }
    this.#meter.spend(PatternPrice.Set + PatternPrice.Range * size);
    const others = folding ? otherCases(members, folding, this.#meter) : undefined;
    const set = new CharacterSet(others ? [...members, ...others] : members, negated, parts);
    this.sets.push(set);
    // Thrice, since the alphabet of each of the pattern's two matchers may copy the bounds.
    this.bytes += PatternBytes.Set + 3 * PatternBytes.Term * (set.bounds.length + set.properties.length);
    return set;
  }

  /** The group may come later, so the parser resolves `references` at the end. */
  addReference(groupOrName: number | string, ignoresCase: boolean): void {
    const reference: Backreference = { kind: 'backreference', group: 0, ignoresCase };
    this.references.push([reference, groupOrName]);
    this.add(reference);
  }

  repeatLastTerm(min: number, max: number, greedy: boolean): void {
    const terms = this.#terms;
    const firstGroup = this.#groupsBeforeLastTerm;
    const endGroup = this.#groupCount;
    const last = terms.length - 1;
    this.#countNode();
    if (max > MAX_COPIES) this.shortText = Math.min(this.shortText, max);
    terms[last] = { kind: 'repeat', body: terms[last], min, max, greedy, firstGroup, endGroup };
  }

  open(opener: Opener): void {
    const terms = this.#terms;
    const branches = this.#branches;
    const groups = this.#groups;
    checkDepth(groups.length, 'groups');
    groups.push({
      opener,
      firstTerm: terms.length,
      firstBranch: branches.length,
      firstGroup: this.#groupCount,
    });
    if (!opener) this.#groupCount++;
  }

  endBranch(): void {
    const terms = this.#terms.splice(this.#groups[this.#groups.length - 1].firstTerm);
    this.bytes += PatternBytes.Term;
    if (terms.length > 1) this.#countNode();
    this.#branches.push(terms.length > 1 ? { kind: 'sequence', terms } : (terms[0] ?? EMPTY));
  }

  close(): Node {
    this.endBranch();
    const { opener, firstBranch, firstGroup } = this.#groups.pop() as OpenGroup;
    const branches = this.#branches.splice(firstBranch);
    const body: Node = branches.length > 1 ? { kind: 'choice', branches } : branches[0];
    if (branches.length > 1) this.#countNode();
    let node = body;
    if (!opener) {
      node = { kind: 'capture', body, group: firstGroup };
    } else if (opener !== '?:') {
      node = { kind: 'lookaround', body, behind: opener.includes('<'), negated: opener.includes('!') };
    }
    this.add(node, firstGroup);
    return node;
  }

  #countNode(): void {
    this.#meter.spend(PatternPrice.Node);
    this.bytes += PatternBytes.Node;
  }
}
