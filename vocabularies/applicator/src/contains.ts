import { defineKeyword, type Failure, plural } from '@schemarena/core';
import { labelOf } from './describe.js';

const count = { type: 'integer', minimum: 0 } as const;

export const contains = defineKeyword({
  name: 'contains',
  value: { type: 'schema' },
  appliesTo: 'array',
  reads: { minContains: count, maxContains: count },
  compile: (subschema, { siblings }) => ({ subschema, min: siblings.minContains, max: siblings.maxContains }),
  evaluate({ subschema, min, max }, items, evaluation) {
    const enough = min ?? 1;
    const needsAll = max !== undefined || evaluation.exhaustive;
    let matches = 0;
    for (let index = 0; index < items.length && (needsAll || matches < enough); index++) {
      if (evaluation.test(subschema, items[index], index)) matches++;
    }
    if (matches < enough) {
      return evaluation.fail(() =>
        wrongCount(
          min === undefined ? 'contains' : 'minContains',
          enough,
          matches,
          labelOf(subschema, evaluation),
        ),
      );
    }
    return (
      max === undefined ||
      matches <= max ||
      evaluation.fail(() => wrongCount('maxContains', max, matches, labelOf(subschema, evaluation)))
    );
  },
  annotation: ({ instance, keys }) => (keys.length > 0 && keys.length === instance.length ? true : keys),
});

function wrongCount(keyword: string, limit: number, actual: number, label: string): Failure {
  const expected = `${actual < limit ? 'at least' : 'at most'} ${plural(limit, 'item that matches', 'items that match')}`;
  return {
    keyword,
    message: `must have ${expected} ${label}, not ${actual}`,
    params: { limit, actual },
  };
}
