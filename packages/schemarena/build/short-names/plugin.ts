import MagicString from 'magic-string';
import type { Plugin, SourceDescription } from 'rolldown';
import { type ESTree, parseSync, Visitor } from 'rolldown/utils';
import { compiled } from '../compiled.js';
import { librarySources, shortNameTable } from './table.js';

/** Shortens the names of internal members, which a user's minifier cannot know to be internal. */
export function shortNames(): Plugin {
  const table = shortNameTable();
  const library = new Set(librarySources().map(compiled));
  // One instance serves both kinds of module.
  const done = new Map<string, SourceDescription>();
  return {
    name: 'short-names',
    transform(code, path) {
      if (library.has(path) && !done.has(path)) done.set(path, shorten(code, path, table));
      return done.get(path);
    },
  };
}

function shorten(code: string, path: string, table: ReadonlyMap<string, string>): SourceDescription {
  const text = new MagicString(code);
  function rename(key: ESTree.Node, isShorthand = false): void {
    if (key.type !== 'Identifier' || !table.has(key.name)) return;
    const short = table.get(key.name) as string;
    if (isShorthand) text.appendLeft(key.start, `${short}: `);
    else text.update(key.start, key.end, short, { storeName: true });
  }
  new Visitor({
    MemberExpression: ({ computed, property }) => void (computed || rename(property)),
    Property: ({ computed, key, shorthand }) => void (computed || rename(key, shorthand)),
    MethodDefinition: ({ computed, key }) => void (computed || rename(key)),
    PropertyDefinition: ({ computed, key }) => void (computed || rename(key)),
    BinaryExpression({ operator, left }) {
      const short = operator === 'in' && left.type === 'Literal' && table.get(String(left.value));
      if (short) text.update(left.start, left.end, `'${short}'`);
    },
  }).visit(parseSync(path, code).program);
  return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
}
