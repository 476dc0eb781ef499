// A `const enum`, so this import loads nothing.
import { SyntaxKind } from 'jsonc-parser';
import { keysInPointer } from 'schemarena/helpers';
import type { Spot } from './document.js';
import { jsoncPackage } from './packages.js';
import type { Span } from './source.js';

/** A value that some pointer leads to or through. */
interface Wanted {
  readonly children: Map<string, Wanted>;
  spot?: { value: { start: number; end: number }; key?: Span };
}

interface OpenContainer {
  readonly wanted: Wanted;
  readonly isArray: boolean;
  index: number;
}

/** Finds values in well-formed JSON in one pass, without recursion and without a syntax tree. */
export function locateInJson(text: string, pointers: readonly string[]): Spot[] {
  const root: Wanted = { children: new Map() };
  const paths = pointers.map((pointer) => addPath(root, keysInPointer(pointer)));
  findSpots(text, root);
  return paths.map((path) => path.findLast(({ spot }) => spot !== undefined)?.spot as Spot);
}

function addPath(root: Wanted, keys: readonly string[]): Wanted[] {
  const path = [root];
  for (const key of keys) {
    const { children } = path[path.length - 1];
    const child = children.get(key) ?? { children: new Map() };
    children.set(key, child);
    path.push(child);
  }
  return path;
}

function findSpots(text: string, root: Wanted): void {
  const scanner = jsoncPackage().createScanner(text, true);
  const span = () => ({ start: scanner.getTokenOffset(), end: scanner.getPosition() });
  const open: OpenContainer[] = [];

  do {
    const token = scanner.scan();
    if (token === SyntaxKind.CommaToken) continue;
    if (depthChange(token) < 0) {
      const spot = open.pop()?.wanted.spot;
      if (spot !== undefined) spot.value.end = scanner.getPosition();
      continue;
    }

    const parent = open.at(-1);
    let wanted: Wanted | undefined = root;
    let key: Span | undefined;
    if (parent?.isArray) wanted = parent.wanted.children.get(String(parent.index++));
    else if (parent !== undefined) {
      wanted = parent.wanted.children.get(scanner.getTokenValue());
      key = span();
      scanner.scan(); // The colon.
      scanner.scan();
    }

    let depth = depthChange(scanner.getToken());
    if (wanted === undefined) while (depth > 0) depth += depthChange(scanner.scan());
    else {
      wanted.spot = { value: span(), key };
      if (depth > 0)
        open.push({ wanted, isArray: scanner.getToken() === SyntaxKind.OpenBracketToken, index: 0 });
    }
  } while (open.length > 0);
}

function depthChange(token: SyntaxKind): number {
  if (token === SyntaxKind.OpenBraceToken || token === SyntaxKind.OpenBracketToken) return 1;
  return token === SyntaxKind.CloseBraceToken || token === SyntaxKind.CloseBracketToken ? -1 : 0;
}
