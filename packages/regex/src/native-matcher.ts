import { type Meter, PatternBytes, PatternPrice } from '@schemarena/meter';
import { analyse } from './analysis.js';
import { build } from './builder.js';
import { PatternError } from './pattern-error.js';
import { Op, type Program } from './program.js';
import { tryRegExp } from './properties.js';
import type { Reserve } from './reserve.js';
import type { Syntax } from './syntax.js';

/**
 * A native run is paid for in advance as if it read the whole text, while the linear matcher pays for what it
 * reads. So long texts stay with the linear matcher, which has no stack to overflow either.
 */
export const MAX_NATIVE_TEXT = 1024;

/** V8 parses and compiles in more than linear time, so it sees only small patterns without `\p`. */
const MAX_NATIVE_SOURCE = 1024;
const MAX_INSTRUCTIONS = 1024;
const MAX_PATHS = 50_000;
/** Keeps the charge for a native run below what a character adds to the budget. */
const MAX_WIDTH = 64;

export interface NativeMatcher {
  regExp: RegExp;
  /** A bound on the instructions run for each position in the text, at about eight to a step. */
  width: number;
}

/** About what the engine takes to compile a pattern: once to bytecode, and once for each width of string. */
export function compilationSteps(source: string): number {
  return PatternPrice.NativeCompilation + PatternPrice.NativeCompiledCharacter * source.length;
}

/** Returns the pattern as a RegExp, if that is certain to compile promptly and to run in linear time. */
export function tryNative(
  source: string,
  syntax: Syntax,
  meter: Meter,
  reserve: Reserve,
): NativeMatcher | undefined {
  if (!syntax.isStandard || source.length > MAX_NATIVE_SOURCE || /\\p/i.test(source)) return undefined;
  let program: Program;
  try {
    // Long repeats become loops. Those have all the paths of the repeats, and more.
    program = build(syntax, { backtracking: true, textLength: 0, maxSize: MAX_INSTRUCTIONS }, meter);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    // The builder had not paid for its last batch.
    meter.spend(PatternPrice.Exception + PatternPrice.Batch);
    return undefined;
  }
  if (mayMatchInsidePair(program)) return undefined;
  const cost = analyse(program, meter);
  if (!cost || cost.width > MAX_WIDTH || cost.paths > MAX_PATHS) return undefined;
  const { paths, wideSets } = cost;
  const bytes =
    PatternBytes.Native +
    PatternBytes.NativeCharacter * source.length +
    PatternBytes.NativePath * paths +
    PatternBytes.NativeWideSet * wideSets;
  if (!reserve(bytes)) return undefined;
  meter.spend(
    compilationSteps(source) + PatternPrice.NativePath * paths + PatternPrice.NativeWideSet * wideSets,
  );
  const regExp = tryRegExp(source, syntax.unicode ? 'u' : '', meter);
  return regExp && { regExp, width: cost.width };
}

/** Against the specification, V8 also searches between the halves of a surrogate pair, where these can hold. */
function mayMatchInsidePair({ syntax, main, instructions }: Program): boolean {
  return (
    syntax.unicode &&
    !main.anchored &&
    instructions.some(({ op, operand }) => op === Op.Lookaround || operand === 'B')
  );
}
