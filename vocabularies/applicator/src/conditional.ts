import { defineKeyword } from '@schemarena/core';

const schema = { type: 'schema' } as const;

export const condition = defineKeyword({
  name: 'if',
  value: schema,
  inPlace: true,
  reads: { then: schema, else: schema },
  compile: (condition, { siblings }) => ({
    condition,
    consequent: siblings.then,
    alternative: siblings.else,
  }),
  evaluate({ condition, consequent, alternative }, instance, evaluation) {
    const next = evaluation.test(condition, instance) ? consequent : alternative;
    return next === undefined || evaluation.require(next, instance);
  },
  // A lone condition is still evaluated, so that a loop through it is found by every method alike.
  facts: (conditional) =>
    conditional.consequent || conditional.alternative ? { conditional, complete: true } : {},
});

// `if` reads these and acts for them.

export const consequent = defineKeyword({ name: 'then', behaviours: ['applicator'], value: schema });
export const alternative = defineKeyword({ name: 'else', behaviours: ['applicator'], value: schema });
