import { type Account, type Cache, type Meter, PatternPrice } from '@schemarena/meter';
import { backtrack } from './backtracker.js';
import { build } from './builder.js';
import { LinearMatcher } from './linear-matcher.js';
import { compilationSteps, MAX_NATIVE_TEXT, type NativeMatcher, tryNative } from './native-matcher.js';
import { parse } from './parser.js';
import type { Mode } from './reader.js';
import { type Reserve, TRANSIENT } from './reserve.js';
import type { Syntax } from './syntax.js';

export interface Pattern {
  readonly source: string;
  /** Searches `text` for a match, as `RegExp.prototype.test` does. It stays usable if the meter throws. */
  test(text: string, meter: Meter): boolean;
}

export interface PatternOptions {
  /** Caps the source's length, and the matcher's program in instructions. */
  readonly maxSize: number;
  /** Where it reserves all that it keeps between texts. */
  readonly account: Pick<Account, 'reserve'> & Partial<Pick<Account, 'weight'>>;
}

interface Matcher extends Pick<Pattern, 'test'> {
  /** The longest text that it is right for. */
  readonly horizon: number;
}

/** The cached automaton reads this many characters in the time that it takes to enter the native engine. */
const MAX_BRIEF_TEXT = 12;

/** Spares building a program, which may be large, for a text that cannot match. */
const TOO_SHORT: Matcher = {
  horizon: 0,
  test(_, meter) {
    meter.spend(PatternPrice.Scan);
    return false;
  },
};

/** A pattern that is parsed at its first use, and offered to the native engine once that would pay. */
export class TieredPattern implements Pattern, Cache {
  native: NativeMatcher | undefined;
  #syntax: Syntax | undefined;
  /** For texts too short to use up any long repeat, where plain loops will do. */
  #short: Matcher | undefined;
  #long: Matcher | undefined;
  /** The longest text on which `short` beats the native engine. */
  #briefLength = -1;
  /** Steps still to be spent on short texts before the engine is chosen. */
  #trialSteps = 0;
  /** How many of the steps so far the native engine would have saved. */
  #savings = 0;
  readonly source: string;
  readonly #mode: Mode;
  readonly #maxSize: number;
  readonly #account: PatternOptions['account'];

  constructor(source: string, mode: Mode, { maxSize, account }: PatternOptions) {
    this.source = source;
    this.#mode = mode;
    this.#maxSize = maxSize;
    this.#account = account;
    this.drop();
  }

  drop(): void {
    this.native = this.#syntax = this.#short = this.#long = undefined;
    this.#briefLength = -1;
    this.#savings = 0;
    // Waiting until as much is spent as compiling would cost keeps the total within a small factor of the best.
    this.#trialSteps = compilationSteps(this.source);
  }

  test(text: string, meter: Meter): boolean {
    if (text.length <= this.#briefLength) return (this.#short as Matcher).test(text, meter);
    if (text.length <= MAX_NATIVE_TEXT) {
      const { native } = this;
      if (native !== undefined) {
        meter.spend(
          PatternPrice.NativeCall + PatternPrice.NativeRun * ((native.width * (text.length + 1)) >> 3),
        );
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
    const found = this.#matcherFor(text, meter).test(text, tally);
    this.#trialSteps -= spent;
    this.#savings += spent - (PatternPrice.Scan + PatternPrice.Transition * MAX_BRIEF_TEXT);
    // A pattern such as `^x-` is settled in a few characters, sooner than the native engine is entered.
    if (this.#trialSteps <= 0 && this.#savings > 0) {
      this.native = tryNative(this.source, syntax, meter, this.#reserver());
    }
    return found;
  }

  #matcherFor(text: string, meter: Meter): Matcher {
    const isShort = this.#syntax !== undefined && text.length <= this.#syntax.shortText;
    const matcher = isShort ? this.#short : this.#long;
    return matcher !== undefined && text.length <= matcher.horizon ? matcher : this.#prepare(text, meter);
  }

  #reserver(): Reserve {
    return (bytes) => this.#account.reserve(bytes, this);
  }

  #prepare({ length }: string, meter: Meter): Matcher {
    const reserve = this.#reserver();
    const syntax = this.#syntax ?? parse(this.source, this.#mode, meter);
    if (this.#syntax === undefined && reserve(syntax.bytes)) {
      this.#syntax = syntax;
      syntax.table.reserve = reserve;
    }
    if (length < syntax.minLength) return TOO_SHORT;
    const backtracking = syntax.hasBackreference;
    const { weight } = this.#account;
    const program = build(
      syntax,
      { backtracking, textLength: length, maxSize: this.#maxSize, weight },
      meter,
    );
    // A program holds on to its syntax tree, and that may have been dropped meanwhile.
    const isKept = this.#syntax === syntax && reserve(program.bytes) && this.#syntax === syntax;
    const { horizon, main } = program;
    const matcher: Matcher = backtracking
      ? { horizon, test: (text, textMeter) => backtrack(program, text, textMeter) }
      : new LinearMatcher(program, isKept ? reserve : TRANSIENT);
    if (isKept && length > syntax.shortText) {
      this.#long = matcher;
    } else if (isKept) {
      this.#short = matcher;
      if (!backtracking && !main.hasCounter && main.probes.size === 0)
        this.#briefLength = Math.min(MAX_BRIEF_TEXT, horizon);
    }
    return matcher;
  }
}
