import { type Meter, Price } from '@schemarena/meter';

/** Whole numbers below this survive the way through a double and back to decimal. */
const EXACT_DIGITS = 1e15;
/** The largest power of ten that a double holds exactly. */
const EXACT_POWER = 22;

type Decimal = readonly [digits: bigint, exponent: number];

/** Divides numbers as the decimals that they were written as, so that 0.07 is a multiple of 0.01. */
export class Divisor {
  readonly #readings: readonly Decimal[];
  /** The power of ten that makes the divisor whole, and the result. */
  readonly #scale: number;
  readonly #scaled: number;

  constructor(readonly value: number) {
    this.#readings = readingsOf(value);
    const places = Math.max(0, -this.#readings[0][1]);
    this.#scale = places <= EXACT_POWER ? Number(`1e${places}`) : Infinity;
    this.#scaled = Math.round(value * this.#scale);
  }

  divides(number: number, meter: Meter): boolean {
    const scaled = Math.round(number * this.#scale);
    if (Math.abs(scaled) < EXACT_DIGITS && this.#scaled < EXACT_DIGITS) {
      // A number with more decimal places than the divisor does not come back from the rounding.
      return scaled / this.#scale === number && scaled % this.#scaled === 0;
    }
    const dividends = readingsOf(number);
    return this.#readings.some((divisor) =>
      dividends.some((dividend) => isMultiple(dividend, divisor, meter)),
    );
  }
}

/** What a number may have been written as. Beyond 2^53, its shortest decimal differs from its exact value. */
function readingsOf(number: number): Decimal[] {
  const [mantissa, exponent] = number.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const shortest: Decimal = [BigInt(whole + fraction), Number(exponent) - fraction.length];
  return Math.abs(number) > 2 ** 53 ? [shortest, [BigInt(number), 0]] : [shortest];
}

function isMultiple([dividend, exponent]: Decimal, [divisor, unit]: Decimal, meter: Meter): boolean {
  const shift = exponent - unit;
  meter.spend(Price.ExactDivision + Math.ceil(Price.DecimalPlace * Math.abs(shift)));
  const power = 10n ** BigInt(Math.abs(shift));
  return (shift >= 0 ? (dividend * power) % divisor : dividend % (divisor * power)) === 0n;
}
