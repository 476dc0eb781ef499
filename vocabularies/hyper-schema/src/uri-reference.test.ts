import fc from 'fast-check';
import { expect, it } from 'vitest';
import { join, resolve, split } from './uri-reference.js';

const meter = { spend() {} };
const resolveReference = (base, reference) => join(resolve(split(base), reference, meter), meter);
const BASE = 'https://host/one/two/three;p?q#f';

it.each([
  [BASE, '', 'https://host/one/two/three;p?q'],
  [BASE, '?', 'https://host/one/two/three;p?'],
  [BASE, '#', 'https://host/one/two/three;p?q#'],
  [BASE, '//other', 'https://other'],
  [BASE, '../../../../x', 'https://host/x'],
  [BASE, 'x?a/../b#c/./d', 'https://host/one/two/x?a/../b#c/./d'],
  [BASE, 'https:x', 'https:x'],
  [BASE, '%2E%2E/x', 'https://host/one/two/%2E%2E/x'],
  [BASE, "?it's", "https://host/one/two/three;p?it's"],
  [BASE, 'https://no%20such:host/', 'https://no%20such:host/'],
  [BASE, 'mailto:desk@example.com?subject=a%20b', 'mailto:desk@example.com?subject=a%20b'],
  [BASE, 'tag:example.com,2020:Shelf', 'tag:example.com,2020:Shelf'],
  [BASE, 'urn:Example:a', 'urn:Example:a'],
  ['https://host', 'x', 'https://host/x'],
  ['mailto:desk@example.com', '?subject=a', 'mailto:desk@example.com?subject=a'],
  ['tag:example.com,2020:shelves/1', '2', 'tag:example.com,2020:shelves/2'],
  ['urn:example:a', '#part', 'urn:example:a#part'],
  ['urn:example:a', '../b', 'urn:b'],
  ['app:/a', '/.//b', 'app:/.//b'],
])('against %s, resolves %j to %s', (base, reference, expected) => {
  expect(resolveReference(base, reference)).toBe(expected);
});

it('agrees with the URL class on the paths of https URIs', () => {
  const segments = fc.array(fc.constantFrom('.', '..', 'a', 'b.', '', '..c'), { maxLength: 7 });
  fc.assert(
    fc.property(segments, fc.constantFrom('', '?x', '#y'), (path, end) => {
      const reference = path.join('/') + end;
      fc.pre(!reference.startsWith('//'));
      expect(resolveReference(BASE, reference)).toBe(new URL(reference, BASE).href);
    }),
    { numRuns: 1_000 },
  );
});
