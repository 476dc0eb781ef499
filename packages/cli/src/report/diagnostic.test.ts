import { expect, it } from 'vitest';
import { Source } from '../input/source.js';
import { render } from './diagnostic.js';
import { paletteFor } from './palette.js';

/** The source line and the carets for the `X` in it, without the gutter. */
function excerpt(text, columns = 80) {
  const where = new Source('a.json', text).placeAt(text.indexOf('X'));
  const rendered = render({ message: 'bad', where }, undefined, paletteFor(process.stdout, false), columns);
  return rendered
    .split('\n')
    .slice(1, 3)
    .map((line) => line.slice('   1 | '.length));
}

it.each([
  ['a tab', '\tX', '  X', 2],
  ['wide characters', '日😀X', '日😀X', 4],
  ['a combining mark', 'e\u0301X', 'e\u0301X', 1],
  ['a control character', '\x1bX', '\\u001bX', 6],
])('puts the caret in its place after %s', (_, text, shown, offset) => {
  expect(excerpt(text)).toEqual([shown, `${' '.repeat(offset)}^`]);
});

it('shows a long line around the place', () => {
  expect(excerpt(`${'a'.repeat(999)}X${'b'.repeat(999)}`, 28)).toEqual([
    '…aaaaaaaaaXbbbbbbbb…',
    '          ^',
  ]);
  expect(excerpt(`${'a'.repeat(999)}X`, 28)).toEqual([`…${'a'.repeat(18)}X`, `${' '.repeat(19)}^`]);
});

it('bounds a line of characters that take no room', () => {
  expect(excerpt(`X${'\u0301'.repeat(9999)}`)[0].length).toBeLessThan(200);
});
