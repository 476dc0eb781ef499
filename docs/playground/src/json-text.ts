import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { keysInPointer, printable } from 'schemarena/helpers';
import type { Pane, Place, Problem, Span } from './messages.js';

/** A pane's text, as a value and as places to point at. */
export class JsonText {
  readonly value: unknown;
  /** Why the text is not JSON. */
  readonly problem: Problem | undefined;
  readonly #tree: Node | undefined;

  constructor(
    readonly pane: Pane,
    readonly text: string,
  ) {
    const errors: ParseError[] = [];
    try {
      this.#tree = parseTree(text, errors, { disallowComments: true });
    } catch (error) {
      // The tree's parser recurses and `JSON.parse` does not, so very deep text has a value but no places.
      if (!(error instanceof Error && /call stack|recursion/i.test(error.message))) throw error;
    }
    try {
      this.value = JSON.parse(text);
    } catch (error) {
      this.problem = errors.length > 0 ? this.#explain(errors[0]) : { message: (error as Error).message };
    }
  }

  placeOf(pointer: string, label = pointer || '(root)'): Place {
    const node = keysInPointer(pointer).reduce(childOf, this.#tree);
    return { pane: this.pane, label: printable(label), span: node && spanOf(node) };
  }

  #explain({ error, offset, length }: ParseError): Problem {
    const lines = this.text.slice(0, offset).split('\n');
    const label = `${this.pane} ${lines.length}:${lines[lines.length - 1].length + 1}`;
    // An error at the very end has no text of its own to mark.
    const start = length === 0 ? Math.max(this.text.trimEnd().length - 1, 0) : offset;
    const code = printParseErrorCode(error);
    return {
      message: REWORDED[code] ?? code.replace(/\B[A-Z]/g, ' $&').toLowerCase(),
      place: { pane: this.pane, label, span: { start, end: start + (length || 1) } },
    };
  }
}

const REWORDED: Readonly<Record<string, string>> = {
  InvalidCommentToken: 'JSON has no comments',
  InvalidSymbol: 'not a JSON value; names and strings need double quotes',
  CloseBraceExpected: '} expected',
  CloseBracketExpected: '] expected',
};

function childOf(parent: Node | undefined, key: string): Node | undefined {
  if (parent?.type === 'array') return parent.children?.[Number(key)];
  // Of two members with one name, `JSON.parse` keeps the last.
  return parent?.children?.findLast(({ children }) => children?.[0].value === key)?.children?.[1];
}

/** A value with its name, if it has one. Of an object or array only the opening, which leaves room for marks inside. */
function spanOf({ offset, length, children, parent }: Node): Span {
  return {
    start: parent?.type === 'property' ? parent.offset : offset,
    end: offset + (children?.length ? 1 : length),
  };
}
