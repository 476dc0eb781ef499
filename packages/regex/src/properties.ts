import { type Meter, PatternBytes, PatternPrice } from '@schemarena/meter';
import type { Member, Property } from './character-set.js';

/** `\p{Lu}`. */
const MAX_CATEGORY_LENGTH = 6;

/** The sets that a pattern leaves to the engine, each as a one-character RegExp. That spares us the Unicode tables. */
export class Properties {
  readonly regExps: RegExp[] = [];
  /** The steps that the engine will take to compile them, and the memory. */
  steps = 0;
  bytes = 0;
  /** What each `\p` that has been read stands for. */
  readonly escapes = new Map<string, Member>();
  readonly #known = new Map<string, Property | undefined>();
  readonly #meter: Meter;

  constructor(meter: Meter) {
    this.#meter = meter;
  }

  /** The class with these `\p{…}` inside, unless the engine lacks one of them. */
  named(inside: string, negated: boolean, ignoresCase: boolean): Property | undefined {
    const count = inside.split('{').length - 1 || 1;
    const isCategory = inside.length <= MAX_CATEGORY_LENGTH && !ignoresCase;
    const compilation = ignoresCase ? PatternPrice.FoldedProperty : PatternPrice.PropertyCompilation;
    // With `iu`, `[^\p{Lu}]` negates after it folds, as Go and Java do. `\P{Lu}` would match every letter.
    return this.add(
      `[${negated ? '^' : ''}${inside}]`,
      ignoresCase,
      isCategory ? PatternPrice.Category : PatternPrice.PropertyLookup * count,
      isCategory ? PatternPrice.Category : compilation * count,
      PatternBytes.Property,
    );
  }

  /** Charges `lookup` at once, and notes the `steps` and `bytes` that using the class will take. */
  add(
    source: string,
    ignoresCase: boolean,
    lookup: number,
    steps: number,
    bytes: number,
  ): Property | undefined {
    const flags = ignoresCase ? 'iu' : 'u';
    const key = source + flags;
    if (!this.#known.has(key)) {
      this.#meter.spend(lookup);
      const regExp = tryRegExp(source, flags, this.#meter);
      this.#known.set(key, regExp && { index: this.regExps.push(regExp) - 1 });
      if (regExp) {
        this.steps += steps;
        this.bytes += bytes;
      }
    }
    return this.#known.get(key);
  }
}

/** Charges only for a failure. */
export function tryRegExp(source: string, flags: string, meter: Meter): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    meter.spend(PatternPrice.Exception);
    return undefined;
  }
}
