import { expect } from 'vitest';
import { ALL, between, describeIn, since, until } from '../../../test-suite/tests/keywords.js';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];

for (const [dialects, id] of [
  [until('draft-04'), 'id'],
  [between('draft-06', 'draft-07'), '$id'],
]) {
  const root = ($ref, definitions) => ({ [id]: 'https://example.com/a/root#', items: { $ref }, definitions });

  describeIn(dialects, id, {
    verdicts: [
      [root('#n', { n: { [id]: '#n', ...whole } }), [[1]], [['a']]],
      [root('../b/n', { n: { [id]: '/b/n', ...whole } }), [[1]], [['a']]],
      [root('other#n', { n: { [id]: 'other#n', ...whole } }), [[1]], [['a']]],
      [root('#n', { n: { [id]: 'root#n', ...whole } }), [[1]], [['a']]],
      [
        root('inner', {
          n: text,
          a: { [id]: 'inner', items: { $ref: '#/definitions/n' }, definitions: { n: whole } },
        }),
        [[[1]]],
        [[['a']]],
      ],
      // Beside a reference, it changes no base URI.
      [
        root('#/definitions/a', {
          a: { [id]: '/b/', $ref: 'n' },
          here: { [id]: 'n', ...whole },
          there: { [id]: '/b/n', ...text },
        }),
        [[1]],
        [['a']],
      ],
    ],
    annotations: [[{ [id]: 'urn:example:a' }, 1, {}]],
    refused: [
      [{ [id]: 1 }, `#/${id}`],
      [
        root('#n', { a: { [id]: '#n', ...text }, b: { [id]: '#n', ...whole } }),
        expect.any(String),
        'duplicate-uri',
      ],
    ],
  });
}

describeIn(since('draft-06'), 'id', { unknown: [[{ id: 'urn:example:a' }, 1]] });

describeIn(until('draft-07'), 'the siblings of $ref', {
  verdicts: [
    [{ $ref: '#/definitions/a', minimum: 2, definitions: { a: whole } }, [1], [2.5]],
    [
      {
        items: { $ref: '#/definitions/a', type: 'text', items: { $ref: '#/nowhere' } },
        definitions: { a: whole },
      },
      [[1]],
      [['a']],
    ],
    [{ $ref: undefined, minimum: 2 }, [2], [1]],
  ],
  annotations: [
    [
      { $ref: '#/definitions/a', title: 'outer', unit: 'kg', definitions: { a: { title: 'inner' } } },
      1,
      { '/$ref/title': 'inner' },
    ],
  ],
});

describeIn(ALL, 'definitions', {
  options: { strict: true },
  verdicts: [[{ definitions: { unused: whole } }, ['a'], []]],
  annotations: [[{ definitions: { a: { title: 'A' } } }, 1, {}]],
  refused: [[{ definitions: [] }, '#/definitions']],
});

describeIn(since('2019-09'), 'definitions', {
  verdicts: [[{ $ref: '#n', definitions: { a: { $anchor: 'n', ...whole } } }, [1], ['a']]],
});
