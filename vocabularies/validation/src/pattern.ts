import { defineKeyword, printable, show } from '@schemarena/core';

export const pattern = defineKeyword({
  name: 'pattern',
  value: { type: 'string' },
  strictValue: { format: 'regex' },
  appliesTo: 'string',
  compile: (source, context) => context.pattern(source),
  evaluate: (compiled, text, evaluation) => compiled.test(text, evaluation),
  facts: (compiled) => ({ pattern: compiled, complete: true }),
  message: ({ source }, text) => ({
    message: `must match the pattern ${printable(source, 200)}, which ${show(text)} does not`,
    params: { pattern: source },
  }),
});
