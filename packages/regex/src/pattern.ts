import { backtrack } from './backtracker.js';
import { build } from './builder.js';
import { LinearMatcher } from './linear-matcher.js';
import type { Meter } from './meter.js';
import { compilationSteps, MAX_NATIVE_TEXT, type NativeMatcher, tryNative } from './native-matcher.js';
import { parse } from './parser.js';
import type { Syntax } from './syntax.js';

export interface Pattern {
  readonly source: string;
  /** Searches `text` for a match, as `RegExp.prototype.test` does. */
  test(text: string, meter: Meter): boolean;
}

type Matcher = Pick<Pattern, 'test'>;

/** Entering the native engine takes about this many steps. */
const NATIVE_CALL_STEPS = 3;

/** A pattern that is parsed at its first use, and offered to the native engine once that would pay. */
export class TieredPattern implements Pattern {
  native: NativeMatcher | undefined;
  /** The linear matcher or the backtracker, if its program is worth keeping. */
  #matcher: Matcher | undefined;
  /** The longest text that `matcher` is right for. */
  #horizon = 0;
  /** The most instructions that `matcher` may keep. */
  #allowance: number;
  #syntax: Syntax | undefined;
  /** Steps still to be spent on short texts before the engine is chosen. */
  #trialSteps: number;
  /** How many of the steps so far the native engine would have saved. */
  #savings = 0;
  readonly source: string;
  readonly #unicode: boolean;
  readonly #maxSize: number;

  constructor(source: string, unicode: boolean, maxSize: number) {
    this.source = source;
    this.#unicode = unicode;
    this.#maxSize = maxSize;
    this.#allowance = 64 + 8 * source.length;
    // Waiting until as much is spent as compiling would cost keeps the total within a small factor of the best.
    this.#trialSteps = compilationSteps(source);
  }

  test(text: string, meter: Meter): boolean {
    if (text.length <= MAX_NATIVE_TEXT) {
      const { native } = this;
      if (native !== undefined) {
        meter.spend(NATIVE_CALL_STEPS + ((native.width * (text.length + 1)) >> 3));
        try {
          return native.regExp.test(text);
        } catch {
          // The engine compiles lazily, and throws if it is then short of stack or of space for code.
          this.native = undefined;
        }
      } else if (this.#trialSteps > 0 && this.#syntax) {
        return this.#testOnTrial(text, this.#syntax, meter);
      }
    }
    return this.#matcherFor(text, meter).test(text, meter);
  }

  #testOnTrial(text: string, syntax: Syntax, meter: Meter): boolean {
    let spent = 0;
    const tally: Meter = {
      spend(steps) {
        spent += steps;
        meter.spend(steps);
      },
    };
    const found = this.#matcherFor(text, tally).test(text, tally);
    this.#trialSteps -= Math.max(spent, NATIVE_CALL_STEPS);
    this.#savings += spent - NATIVE_CALL_STEPS;
    // A pattern such as `^x-` is settled in a few characters, sooner than the native engine is entered.
    if (this.#trialSteps <= 0 && this.#savings > 0) this.native = tryNative(this.source, syntax, meter);
    return found;
  }

  #matcherFor(text: string, meter: Meter): Matcher {
    return this.#matcher !== undefined && text.length <= this.#horizon
      ? this.#matcher
      : this.#prepare(text, meter);
  }

  #prepare(text: string, meter: Meter): Matcher {
    this.#syntax ??= parse(this.source, this.#unicode, meter);
    const backtracking = this.#syntax.hasBackreference;
    const program = build(
      this.#syntax,
      { backtracking, textLength: text.length, maxSize: this.#maxSize },
      meter,
    );
    const matcher: Matcher = backtracking
      ? { test: (subject, subjectMeter) => backtrack(program, subject, subjectMeter) }
      : new LinearMatcher(program);
    const size = program.instructions.length;
    if (size <= this.#allowance) {
      this.#matcher = matcher;
      this.#horizon = program.horizon;
    } else {
      // Thousands of short patterns could each expand to megabytes, so a large program must earn its keep:
      // by the time it stays, it has cost about a step for each of its bytes.
      this.#allowance += size >> 2;
    }
    return matcher;
  }
}
