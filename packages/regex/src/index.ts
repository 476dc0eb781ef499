import type { Meter } from './meter.js';
import { MAX_NATIVE_SOURCE } from './native-matcher.js';
import { checkSyntax } from './parser.js';
import { type Pattern, TieredPattern } from './pattern.js';
import { PatternError } from './pattern-error.js';
import { tryRegExp } from './reader.js';

export type { Meter, Pattern };
export { PatternError };

/** Properties, which V8 is slow to parse; groups that vary by version; and counts so high that V8 clamps them. */
const NOT_FOR_NATIVE_PARSER = /\\p|\(\?(?![:=!]|<[=!])|\d{10}/i;

/**
 * Checks the syntax of `source`, in Unicode mode or else without it, and leaves all other work to `test`.
 * `maxSize` caps the source's length, and the matcher's program in instructions.
 */
export function compilePattern(source: string, maxSize: number): Pattern {
  if (source.length > maxSize) {
    throw new PatternError('size', `the pattern is longer than ${maxSize} characters`);
  }
  const unicode = isPattern(source);
  if (!unicode) checkSyntax(source, false);
  return new TieredPattern(source, unicode, maxSize);
}

/** Whether `source` is a valid pattern in Unicode mode. Takes linear time. */
export function isPattern(source: string): boolean {
  // The engine's parser needs no warming up, which counts when a schema is compiled once.
  const isOrdinary = source.length <= MAX_NATIVE_SOURCE && !NOT_FOR_NATIVE_PARSER.test(source);
  if (isOrdinary && tryRegExp(source, true)) return true;
  try {
    checkSyntax(source, true);
    return true;
  } catch (error) {
    if (error instanceof PatternError) return false;
    throw error;
  }
}
