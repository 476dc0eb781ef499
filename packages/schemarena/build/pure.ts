import MagicString from 'magic-string';
import type { Plugin } from 'rolldown';
import type { ESTree } from 'rolldown/utils';

/** Initialisers that every bundler can tell to be harmless. */
const INERT = new Set([
  'Literal',
  'Identifier',
  'ArrowFunctionExpression',
  'FunctionExpression',
  'ClassExpression',
]);

/** What tsc writes after a class that has private members and names itself, as in `_a = Fusion;`. */
const CLASS_ALIAS = /^_[a-z](\$\d+)? = [\w$]+;$/;

/**
 * Lets a user's bundler drop each top-level variable that it does not need. `sideEffects: false` promises that
 * much, but it works file by file, and a chunk holds hundreds of modules.
 */
export function pureVariables(): Plugin {
  return {
    name: 'pure-variables',
    renderChunk(code, { fileName }) {
      if (fileName.startsWith('bin/')) return undefined;
      const text = new MagicString(code);
      const { body } = this.parse(code);
      // An assignment counts as an effect, and would keep the class and all that it uses.
      for (const { start, end } of body)
        if (CLASS_ALIAS.test(code.slice(start, end))) text.appendRight(start, 'var ');
      for (const { start, end } of body.flatMap(initialisersIn)) {
        // An annotation on a call does not cover its arguments, and there is none for a spread or a member.
        text.appendRight(start, '/* @__PURE__ */ (() => (').prependLeft(end, '))()');
      }
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
    },
  };
}

function initialisersIn(statement: ESTree.Program['body'][number]): ESTree.Expression[] {
  if (statement.type !== 'VariableDeclaration') return [];
  return statement.declarations.flatMap(({ init }) => (init === null || isInert(init) ? [] : [init]));
}

function isInert(node: ESTree.Expression | ESTree.SpreadElement | null): boolean {
  if (node === null) return true;
  if (node.type === 'ArrayExpression') return node.elements.every(isInert);
  if (node.type === 'ObjectExpression')
    return node.properties.every(
      (member) => member.type === 'Property' && !member.computed && isInert(member.value),
    );
  return INERT.has(node.type);
}
