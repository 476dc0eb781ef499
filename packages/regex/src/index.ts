import { type Meter, metered, PatternPrice } from '@schemarena/meter';
import { findFault } from './parser.js';
import { type Pattern, type PatternOptions, TieredPattern } from './pattern.js';
import { PatternError } from './pattern-error.js';
import { tryRegExp } from './reader.js';

export type { Pattern };
export { PatternError };

/**
 * Properties and long sources, which V8 is slow to parse; groups that vary by version; and counts so high that
 * V8 clamps them.
 */
const NOT_FOR_NATIVE_PARSER = /^.{257}|\\p|\(\?(?![:=!]|<[=!])|\d{10}/is;

/** Checks the syntax of `source`, in Unicode mode or else without it, and leaves all other work to `test`. */
export function compilePattern(source: string, options: PatternOptions & { meter: Meter }): Pattern {
  const { maxSize, meter } = options;
  if (source.length > maxSize) {
    throw new PatternError('size', `the pattern is longer than ${maxSize} characters`);
  }
  const unicode = passesNativeParser(source, meter) || isPattern(source, meter);
  const fault = unicode ? undefined : findFault(source, false, meter);
  if (fault) {
    meter.spend(PatternPrice.Exception);
    throw new PatternError('syntax', fault);
  }
  return new TieredPattern(source, unicode, options);
}

/** Whether `source` is a valid pattern in Unicode mode. Takes linear time. */
export function isPattern(source: string, meter: Meter): boolean {
  return findFault(source, true, meter) === undefined;
}

/** The engine's parser needs no warming up, which counts when a schema is compiled once. */
function passesNativeParser(source: string, meter: Meter): boolean {
  if (NOT_FOR_NATIVE_PARSER.test(source)) return false;
  meter.spend(PatternPrice.NativeParse);
  return tryRegExp(metered(source, meter, PatternPrice.NativeSourceCharacter), true, meter) !== undefined;
}
