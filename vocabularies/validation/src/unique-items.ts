import { defineKeyword, equal, findRepeat, show } from '@schemarena/core';

export const uniqueItems = defineKeyword({
  name: 'uniqueItems',
  value: { type: 'boolean' },
  appliesTo: 'array',
  compile: (isDemanded) => isDemanded || undefined,
  evaluate(_, items, evaluation) {
    const second = findRepeat(items, evaluation);
    if (second < 0) return true;
    return evaluation.fail(() => {
      const first = items.findIndex(
        (item) => Object.is(item, items[second]) || equal(item, items[second], evaluation),
      );
      return {
        message: `must have unique items, but items ${first} and ${second} are both ${show(items[second], undefined, evaluation)}`,
        params: { indexes: [first, second] },
      };
    });
  },
});
