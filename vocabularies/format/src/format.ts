import {
  type CompileContext,
  defineKeyword,
  didYouMean,
  type Keyword,
  nearest,
  SchemaError,
  show,
} from '@schemarena/core';
import { FormatPrice } from '@schemarena/meter';
import { EXAMPLES } from './examples.js';
import type { FormatSet } from './formats/sets.js';

/** How a dialect treats `format` when the options leave it open. */
export interface FormatRules {
  readonly formats: FormatSet;
  asserts(context: CompileContext): boolean;
  refusesUnknown?(context: CompileContext): boolean;
}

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
      const customCheck = customFormats[format];
      return {
        format,
        // A user's function may have a second parameter of its own.
        check: isBuiltIn ? check : (text: string) => customCheck(text),
        example: isBuiltIn ? EXAMPLES[format] : undefined,
      };
    },
    // Without `appliesTo`, since the annotation is for instances of every type.
    evaluate({ format, check }, instance, evaluation) {
      if (typeof instance !== 'string') return true;
      evaluation.spend(FormatPrice.Check + FormatPrice.Character * instance.length);
      const result: unknown = check(instance, evaluation);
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
