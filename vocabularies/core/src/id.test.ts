import { expect } from 'vitest';
import { describeIn, since, until } from '../../../test-suite/tests/keywords.js';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];

describeIn(since('2019-09'), '$id', {
  verdicts: [
    [
      { $id: 'https://example.com/a/root', $ref: '../b/n', $defs: { n: { $id: '/b/n', ...whole } } },
      [1],
      ['a'],
    ],
    [{ $ref: 'urn:example:n', $defs: { n: { $id: 'urn:example:n#', ...whole } } }, [1], ['a']],
    [{ items: { $id: 'inner', $ref: '#/$defs/n', $defs: { n: whole } }, $defs: { n: text } }, [[1]], [['a']]],
    [
      {
        $ref: '#/$defs/a/items',
        $defs: { n: text, a: { $id: 'inner', items: { $ref: '#/$defs/n' }, $defs: { n: whole } } },
      },
      [1],
      ['a'],
    ],
  ],
  errors: [
    [
      { $id: 'https://example.com/a', items: { $id: 'b', ...whole } },
      ['a'],
      { by: '/items/type', at: '/0', absoluteKeywordLocation: 'https://example.com/b#/type' },
    ],
  ],
  annotations: [[{ $id: 'urn:example:a', $anchor: 'a' }, 1, {}]],
  refused: [
    [{ $id: 1 }, '#/$id'],
    [{ items: { $id: '#item' } }, '#/items/$id'],
    [{ items: { $id: 'urn:example:a#item' } }, '#/items/$id'],
    [
      { $defs: { a: { $id: 'urn:example:a', ...text }, b: { $id: 'urn:example:a#', ...whole } } },
      expect.any(String),
      'duplicate-uri',
    ],
  ],
});

describeIn(['v1'], '$id', { harmless: [[{ $id: 'urn:example:a#' }, 'urn:example:a#/$id']] });

describeIn(since('2019-09'), '$anchor', {
  verdicts: [
    [{ $ref: '#n-1.a', $defs: { a: { $anchor: 'n-1.a', ...whole } } }, [1], ['a']],
    [
      {
        $ref: 'inner#n',
        $defs: {
          a: { $anchor: 'n', ...text },
          b: { $id: 'inner', not: { not: { $anchor: 'n', ...whole } } },
        },
      },
      [1],
      ['a'],
    ],
  ],
  refused: [
    [{ $anchor: 1 }, '#/$anchor'],
    [{ $ref: '#n', $defs: { a: { $id: 'inner', $anchor: 'n' } } }, '#/$ref', 'unresolved-reference'],
    [{ $ref: '#N', $defs: { a: { $anchor: 'n' } } }, '#/$ref', 'unresolved-reference'],
    [
      { $defs: { a: { $anchor: 'n', ...text }, b: { $anchor: 'n', ...whole } } },
      expect.any(String),
      'duplicate-uri',
    ],
  ],
  harmless: [[{ $anchor: '1st' }, '#/$anchor']],
});

describeIn(['2019-09'], '$anchor', { harmless: [[{ $anchor: '_a' }, '#/$anchor']] });
describeIn(since('2020-12'), '$anchor', { harmless: [[{ $anchor: 'a:b' }, '#/$anchor']] });

describeIn(until('draft-07'), '$anchor', {
  unknown: [[{ $anchor: 'n' }, 1]],
  refused: [
    [{ items: { $ref: '#n' }, definitions: { a: { $anchor: 'n' } } }, '#/items/$ref', 'unresolved-reference'],
  ],
});

describeIn(until('draft-04'), '$id', {
  unknown: [[{ $id: 'urn:example:a' }, 1]],
  refused: [
    [
      { items: { $ref: 'urn:example:a' }, definitions: { a: { $id: 'urn:example:a' } } },
      '#/items/$ref',
      'unresolved-reference',
    ],
  ],
});
