import { compile } from 'schemarena';
import { describe, expect, it } from 'vitest';
import {
  ALL,
  describeIn,
  expectRefusal,
  expectVerdicts,
  since,
  URIS,
  until,
} from '../../../test-suite/tests/keywords.js';

describeIn(since('draft-07'), '$comment', {
  annotations: [[{ $comment: 'for maintainers only' }, 1, {}]],
  harmless: [[{ $comment: ['a', 'b'] }, '#/$comment']],
});
describeIn(until('draft-06'), '$comment', { unknown: [[{ $comment: 'a' }, 1]] });

describeIn(ALL, '$schema', {
  verdicts: [
    [{ $schema: URIS['draft-03'], divisibleBy: 2, const: 1 }, [2], [1]],
    [{ $schema: URIS['draft-06'], divisibleBy: 2, const: 1 }, [1], [2]],
  ],
  annotations: [[{ $schema: URIS['draft-07'] }, 1, {}]],
  refused: [
    [{ $schema: 7 }, '#/$schema'],
    [{ $schema: 'https://example.com/dialect' }, '#/$schema', 'unknown-dialect'],
  ],
});

describeIn(since('2019-09'), 'an embedded resource with a dialect of its own', {
  verdicts: [
    [
      {
        const: [1],
        items: {
          $schema: URIS['draft-04'],
          id: 'urn:example:old',
          $id: 'urn:example:old',
          const: 5,
          maximum: 2,
          exclusiveMaximum: true,
        },
      },
      [[1]],
      [[5]],
    ],
  ],
});

describeIn(since('2019-09'), '$vocabulary outside a meta-schema', {
  verdicts: [[{ $vocabulary: { 'urn:example:unknown': true }, minimum: 2 }, [2], [1]]],
  annotations: [[{ $vocabulary: {} }, 1, {}]],
});
describeIn(['2019-09', '2020-12'], '$vocabulary', {
  harmless: [[{ $vocabulary: { 'urn:a:b': 1 } }, '#/$vocabulary/urn:a:b']],
});
describeIn(until('draft-07'), '$vocabulary', {
  unknown: [[{ $vocabulary: { 'urn:example:unknown': true } }, 1]],
});

describe.each(['2019-09', '2020-12'])('$vocabulary in a meta-schema of %s', (dialect) => {
  const vocab = (name) => URIS[dialect].replace(/schema$/, `vocab/${name}`);
  const compileUnder = (listed) =>
    compile(
      { $schema: 'urn:example:meta', minItems: 1, items: false },
      {
        schemas: {
          'urn:example:meta': { $schema: URIS[dialect], $vocabulary: { [vocab('core')]: true, ...listed } },
        },
      },
    );

  it('turns off the vocabularies that it leaves out', () => {
    expectVerdicts(compileUnder({ [vocab('validation')]: true }), [[1]], [[]]);
    expectVerdicts(compileUnder({ [vocab('applicator')]: false }), [[]], [[1]]);
  });

  it('skips an unknown vocabulary only if it is optional', () => {
    expectVerdicts(compileUnder({ 'urn:example:unknown': false }), [[], [1]]);
    expectRefusal(() => compileUnder({ 'urn:example:unknown': true }), {
      code: 'unknown-vocabulary',
      message: expect.stringContaining('urn:example:unknown'),
    });
  });
});

describeIn(ALL, 'a keyword of no dialect', { unknown: [[{ nullable: { type: 'not a schema' } }, 1]] });
describeIn(['v1'], 'an extension keyword', {
  options: { strict: true },
  annotations: [[{ 'x-unit': 'kg' }, 1, { '/x-unit': 'kg' }]],
});
