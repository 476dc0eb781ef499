import { DOT } from './character-set.js';
import type { Meter } from './meter.js';
import { DIGITS, Reader } from './reader.js';
import type { Backreference, Node, Syntax } from './syntax.js';

const STEPS_PER_CHARACTER = 8;
const EMPTY: Node = { kind: 'sequence', terms: [] };
const ANY_BUT_NEWLINE: Node = { kind: 'set', set: DOT };
const ANCHORS = {
  '^': { kind: 'anchor', anchor: '^' },
  $: { kind: 'anchor', anchor: '$' },
  b: { kind: 'anchor', anchor: 'b' },
  B: { kind: 'anchor', anchor: 'B' },
} as const;

/** What follows `(` in a group that does not capture. */
const OPENERS = ['?:', '?=', '?!', '?<=', '?<!'] as const;

interface OpenGroup {
  opener: (typeof OPENERS)[number] | undefined;
  /** Where the group's own entries begin on the parser's stacks. */
  firstTerm: number;
  firstBranch: number;
  firstGroup: number;
}

/**
 * Parses by the grammar of ECMAScript 2024, with Annex B outside Unicode mode, or throws a PatternError.
 * It does not recurse, so any depth of nesting gets an answer.
 */
export function parse(source: string, unicode: boolean, meter: Meter): Syntax {
  meter.spend(STEPS_PER_CHARACTER * source.length);
  return new Parser(source, unicode, meter).pattern();
}

class Parser extends Reader {
  private readonly terms: Node[] = [];
  private readonly branches: Node[] = [];
  private readonly names = new Map<string, number>();
  private readonly namedReferences: [Backreference, string][] = [];
  /** Equal atoms share a node, which keeps long literals small. */
  private readonly atoms = new Map<string, Node>();
  private groupCount = 0;
  private groupsOpened = 0;
  private hasBackreference = false;

  pattern(): Syntax {
    this.surveyGroups();
    const enclosing: OpenGroup[] = [];
    let group: OpenGroup = { opener: '?:', firstTerm: 0, firstBranch: 0, firstGroup: 0 };
    let depth = 0;
    while (this.position < this.source.length) {
      if (this.eat('|')) {
        this.endBranch(group);
      } else if (this.eat('(')) {
        depth = Math.max(depth, enclosing.push(group));
        group = this.open();
      } else if (this.eat(')')) {
        const node = this.close(group);
        // Annex B lets a lookahead be repeated.
        const isAssertion =
          group.opener !== '?:' && node.kind === 'lookaround' && (this.unicode || node.behind);
        this.terms.push(isAssertion ? node : this.repeated(node, group.firstGroup));
        group = enclosing.pop() ?? this.fail('unmatched ")"');
      } else {
        this.terms.push(this.anchor() ?? this.repeated(this.atom(), this.groupsOpened));
      }
    }
    if (enclosing.length > 0) this.fail('unterminated group');
    for (const [reference, name] of this.namedReferences) {
      reference.group = this.names.get(name) ?? this.fail('reference to an unknown group name');
    }
    const { unicode, groupCount, hasBackreference } = this;
    return { root: this.close(group), unicode, groupCount, depth, hasBackreference };
  }

  /** The meaning of `\2` and `\k` depends on groups that may come later. */
  private surveyGroups(): void {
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

  private open(): OpenGroup {
    const firstGroup = this.groupsOpened;
    const opener = this.sees('?') ? OPENERS.find((text) => this.eat(text)) : undefined;
    if (!opener) {
      if (this.eat('?<')) {
        const name = this.groupName();
        if (this.names.has(name)) this.fail('duplicate group name');
        this.names.set(name, firstGroup);
      }
      if (this.sees('?')) this.fail('invalid group');
      this.groupsOpened++;
    }
    return { opener, firstTerm: this.terms.length, firstBranch: this.branches.length, firstGroup };
  }

  private endBranch(group: OpenGroup): void {
    const terms = this.terms.splice(group.firstTerm);
    this.branches.push(terms.length > 1 ? { kind: 'sequence', terms } : (terms[0] ?? EMPTY));
  }

  private close(group: OpenGroup): Node {
    this.endBranch(group);
    const branches = this.branches.splice(group.firstBranch);
    const body: Node = branches.length > 1 ? { kind: 'choice', branches } : branches[0];
    const { opener } = group;
    if (!opener) return { kind: 'capture', body, group: group.firstGroup };
    if (opener === '?:') return body;
    return { kind: 'lookaround', body, behind: opener.includes('<'), negated: opener.includes('!') };
  }

  private anchor(): Node | undefined {
    if (!this.sees('^$\\')) return undefined;
    if (this.eat('^')) return ANCHORS['^'];
    if (this.eat('$')) return ANCHORS.$;
    if (this.eat('\\b')) return ANCHORS.b;
    return this.eat('\\B') ? ANCHORS.B : undefined;
  }

  private atom(): Node {
    if (this.quantifier()) this.fail('nothing to repeat');
    if (this.unicode && this.sees('{}]')) this.fail('unescaped bracket');
    if (this.eat('.')) return ANY_BUT_NEWLINE;
    const reference = this.backreference();
    if (reference) {
      this.hasBackreference = true;
      return reference;
    }
    const start = this.position;
    const set = this.set();
    const text = this.source.slice(start, this.position);
    let atom = this.atoms.get(text);
    if (!atom) {
      atom = { kind: 'set', set };
      this.atoms.set(text, atom);
    }
    return atom;
  }

  private backreference(): Backreference | undefined {
    const start = this.position;
    if (!this.eat('\\')) return undefined;
    if (this.hasNames && this.eat('k<')) {
      const reference: Backreference = { kind: 'backreference', group: 0 };
      this.namedReferences.push([reference, this.groupName()]);
      return reference;
    }
    const number = this.sees('0') ? 0 : Number(this.take(DIGITS));
    if (number > 0 && number <= this.groupCount) return { kind: 'backreference', group: number - 1 };
    this.position = start;
    return undefined;
  }

  private repeated(body: Node, firstGroup: number): Node {
    const counts = this.quantifier();
    if (!counts) return body;
    const [min, max] = counts;
    if (min > max) this.fail('repeat counts out of order');
    return {
      kind: 'repeat',
      body,
      min,
      max,
      greedy: !this.eat('?'),
      firstGroup,
      endGroup: this.groupsOpened,
    };
  }

  private quantifier(): [min: number, max: number] | undefined {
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
