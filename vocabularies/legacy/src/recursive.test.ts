import { describeIn, outside } from '../../../test-suite/tests/keywords.js';

const tree = ($recursiveAnchor) => ({
  $id: 'urn:example:tree',
  $recursiveAnchor,
  items: { $recursiveRef: '#' },
});
const narrow = ($recursiveAnchor, inner) => ({
  $id: 'urn:example:narrow',
  $recursiveAnchor,
  maxItems: 1,
  allOf: [inner],
});
const wideInside = [[1, 2]];

describeIn(['2019-09'], '$recursiveRef', {
  verdicts: [
    [{ type: 'array', items: { $recursiveRef: '#' } }, [[[], [[]]]], [[1]]],
    [narrow(true, tree(true)), [[[1]]], [wideInside]],
    // It takes an anchor at both ends.
    [narrow(true, tree(false)), [wideInside], [[1, 2]]],
    [narrow(false, tree(true)), [wideInside], [[1, 2]]],
    [narrow(undefined, tree(true)), [wideInside], [[1, 2]]],
    [{ $recursiveAnchor: true, minItems: 1, allOf: [narrow(true, tree(true))] }, [[[1]]], [[[]], wideInside]],
    [
      { items: [narrow(true, tree(true)), { $ref: 'urn:example:tree' }] },
      [[[1], wideInside]],
      [[wideInside]],
    ],
    [{ items: { $recursiveRef: '#', minimum: 2 }, maximum: 4 }, [[3]], [[1], [5]]],
  ],
  errors: [
    [
      narrow(true, tree(true)),
      wideInside,
      {
        by: '/allOf/0/items/$recursiveRef/maxItems',
        at: '/0',
        absoluteKeywordLocation: 'urn:example:narrow#/maxItems',
      },
    ],
  ],
  annotations: [[{ $recursiveAnchor: true }, 1, {}]],
  refused: [
    [{ $recursiveRef: true }, '#/$recursiveRef'],
    [{ $recursiveAnchor: 'tree' }, '#/$recursiveAnchor'],
  ],
});

describeIn(outside(['2019-09']), '$recursiveRef and $recursiveAnchor', {
  unknown: [
    [{ $recursiveRef: '#' }, 1],
    [{ $recursiveAnchor: true }, 1],
  ],
});
