import { type Meter, Price } from '@schemarena/meter';

/** Whole numbers below this survive the way through a double and back to decimal. */
const EXACT_DIGITS = 1e15;
/** The largest power of ten that a double holds exactly. */
const EXACT_POWER = 22;

/** Divides numbers as the decimals that they were written as, so that 0.07 is a multiple of 0.01. */
export class Divisor {
  readonly #digits: bigint;
  readonly #exponent: number;
  /** The power of ten that makes the divisor whole, and the result. */
  readonly #scale: number;
  readonly #scaled: number;

  constructor(readonly value: number) {
    [this.#digits, this.#exponent] = toDecimal(value);
    const places = Math.max(0, -this.#exponent);
    this.#scale = places <= EXACT_POWER ? Number(`1e${places}`) : Infinity;
    this.#scaled = Math.round(value * this.#scale);
  }

  divides(number: number, meter: Meter): boolean {
    const scaled = Math.round(number * this.#scale);
    if (Math.abs(scaled) < EXACT_DIGITS && this.#scaled < EXACT_DIGITS) {
      // A number with more decimal places than the divisor does not come back from the rounding.
      return scaled / this.#scale === number && scaled % this.#scaled === 0;
    }
    const [digits, exponent] = toDecimal(number);
    const shift = exponent - this.#exponent;
    meter.spend(Price.ExactDivision + Math.ceil(Price.DecimalPlace * Math.abs(shift)));
    const power = 10n ** BigInt(Math.abs(shift));
    return (shift >= 0 ? (digits * power) % this.#digits : digits % (this.#digits * power)) === 0n;
  }
}

function toDecimal(number: number): [digits: bigint, exponent: number] {
  const [mantissa, exponent] = number.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}
