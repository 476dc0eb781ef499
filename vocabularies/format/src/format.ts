import {
  type CompileContext,
  defineKeyword,
  didYouMean,
  type Keyword,
  nearest,
  SchemaError,
  show,
} from '@schemarena/core';
import { EXAMPLES } from './examples.js';
import type { FormatSet } from './formats/sets.js';

/** How a dialect treats `format` when the options leave it open. */
export interface FormatRules {
  readonly formats: FormatSet;
  asserts(context: CompileContext): boolean;
  refusesUnknown?(context: CompileContext): boolean;
}

/** Steps for each character: these formats parse or normalise, where the others only scan. */
const COSTLY: Readonly<Record<string, number | undefined>> = { regex: 10, 'idn-hostname': 4, 'idn-email': 4 };

export function defineFormat({ formats, asserts, refusesUnknown }: FormatRules): Keyword {
  return defineKeyword({
    name: 'format',
    behaviours: ['annotation', 'assertion'],
    value: { type: 'string' },
    compile(format, context) {
      const { formats: mode, customFormats = {}, strict } = context.options;
      const isAsserted = mode === undefined ? asserts(context) : mode === 'assert';
      const check = Object.hasOwn(customFormats, format) ? customFormats[format] : formats[format];
      if (check === undefined && (strict ?? (isAsserted && refusesUnknown?.(context)))) {
        const hint = didYouMean(nearest(format, [...Object.keys(formats), ...Object.keys(customFormats)]));
        context.refuse(
          `${show(format)} is not a known format${hint || '; add it to the `customFormats` option'}`,
        );
      }
      if (!isAsserted || check === undefined) return undefined;
      const isBuiltIn = check === formats[format];
      return {
        format,
        check,
        cost: (isBuiltIn && COSTLY[format]) || 1,
        example: isBuiltIn ? EXAMPLES[format] : undefined,
      };
    },
    // Without `appliesTo`, since the annotation is for instances of every type.
    evaluate({ format, check, cost }, instance, evaluation) {
      if (typeof instance !== 'string') return true;
      evaluation.spend(cost * (4 + instance.length));
      const result: unknown = check(instance);
      // A promise is truthy, so it would pass every string.
      if (result instanceof Promise)
        throw new SchemaError('invalid-option', `the check of the format ${show(format)} must not be async`);
      return Boolean(result);
    },
    message: ({ format, example }, text) => ({
      message: `must have the format ${show(format)}${example ? ` (such as "${example}")` : ''}, which ${show(text)} does not`,
      params: { format },
    }),
  });
}
