import { defineKeyword, equal, findRepeat, metered, show } from '@schemarena/core';

export const uniqueItems = defineKeyword({
  name: 'uniqueItems',
  value: { type: 'boolean' },
  appliesTo: 'array',
  compile: (isDemanded) => isDemanded || undefined,
  evaluate(_, items, evaluation) {
    const second = findRepeat(items, evaluation);
    if (second < 0) return true;
    return evaluation.fail(() => {
      const first = metered(items, evaluation).findIndex(
        (item) =>
          equal(item, items[second], evaluation) || (Number.isNaN(item) && Number.isNaN(items[second])),
      );
      return {
        message: `must have unique items, but items ${first} and ${second} are both ${show(items[second], undefined, evaluation)}`,
        params: { indexes: [first, second] },
      };
    });
  },
});
