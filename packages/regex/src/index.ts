import { type Meter, metered, PatternPrice } from '@schemarena/meter';
import { findFault } from './parser.js';
import { type Pattern, type PatternOptions, TieredPattern } from './pattern.js';
import { PatternError } from './pattern-error.js';
import { tryRegExp } from './properties.js';
import { Mode } from './reader.js';

export type { Pattern };
export { PatternError };

/**
 * Properties and long sources, which V8 is slow to parse; groups that vary by version; and counts so high that
 * V8 clamps them.
 */
const NOT_FOR_NATIVE_PARSER = /^.{257}|\\p|\(\?(?![:=!]|<[=!])|\d{10}/is;

interface CompileOptions extends PatternOptions {
  readonly meter: Meter;
  /** Refuses the constructs of other ecosystems. */
  readonly strict?: boolean | undefined;
}

/** Checks the syntax of `source`, and leaves all other work to `test`. */
export function compilePattern(source: string, options: CompileOptions): Pattern {
  const { maxSize } = options;
  if (source.length > maxSize) {
    throw new PatternError('size', `the pattern is longer than ${maxSize} characters`);
  }
  return new TieredPattern(source, modeOf(source, options), options);
}

/** The first mode in which `source` is well formed. */
function modeOf(source: string, { meter, strict }: CompileOptions): Mode {
  if (passesNativeParser(source, meter) || isPattern(source, meter)) return Mode.Unicode;
  if (!findFault(source, Mode.Legacy, meter)) return Mode.Legacy;
  const mode = strict ? Mode.Tolerant : Mode.Foreign;
  const fault = findFault(source, mode, meter);
  if (!fault) return mode;
  meter.spend(PatternPrice.Exception);
  throw new PatternError('syntax', fault);
}

/** Whether `source` is a valid pattern in Unicode mode. Takes linear time. */
export function isPattern(source: string, meter: Meter): boolean {
  return findFault(source, Mode.Unicode, meter) === undefined;
}

/** The engine's parser needs no warming up, which counts when a schema is compiled once. */
function passesNativeParser(source: string, meter: Meter): boolean {
  if (NOT_FOR_NATIVE_PARSER.test(source)) return false;
  meter.spend(PatternPrice.NativeParse);
  return tryRegExp(metered(source, meter, PatternPrice.NativeSourceCharacter), 'u', meter) !== undefined;
}
