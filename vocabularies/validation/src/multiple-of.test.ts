import fc from 'fast-check';
import { compile } from 'schemarena';
import { expect, it } from 'vitest';
import { describeIn, since } from '../../../test-suite/tests/keywords.js';

describeIn(since('draft-04'), 'multipleOf', {
  verdicts: [
    [{ multipleOf: 6 }, [0, -0, -18, 6e40, '7', null], [3, 6.5, 1e40, 6e-40]],
    [{ multipleOf: 0.1 }, [0.3, 0.7, -1.1, 5, 1e308], [0.1 + 0.2, 0.05, 5e-324]],
    [{ multipleOf: 0.25 }, [1.75, 2 ** 50 + 0.5], [0.3, 1.125]],
    [{ multipleOf: 3e-25 }, [0, 9e-25, 3, 6e300], [1e-25, 1]],
    [{ multipleOf: 5e-324 }, [5e-324, 1, Number.MAX_VALUE], []],
    [{ multipleOf: 7e300 }, [0, -1.4e301], [7, 7e299, 1e308]],
    [{ multipleOf: 2 }, [2 ** 53 - 2], [2 ** 53 - 1]],
    [{ multipleOf: 1024 }, [2 ** 60, -(2 ** 60), 2 ** 1023, 1e22], [2 ** 60 + 256]],
    [{ multipleOf: 1000 }, [2 ** 60, 1e23], [2 ** 55]],
    [{ multipleOf: 102.4 }, [2 ** 60], [2 ** 60 + 256]],
    [{ multipleOf: 2 ** 60 }, [0, 2 ** 61, 3 * 2 ** 70], [2 ** 59, 1e30]],
  ],
  errors: [
    [
      { multipleOf: 0.5 },
      0.7,
      { by: '/multipleOf', says: /multiple of 0.5.*0.7/, params: { multipleOf: 0.5, actual: 0.7 } },
    ],
  ],
  refused: [0, -2, '2', null, Infinity].map((multipleOf) => [{ multipleOf }, '#/multipleOf']),
});

describeIn(['draft-03'], 'multipleOf', { unknown: [[{ multipleOf: 2 }, 3]] });

// A decimal of up to 15 digits survives the way through a double, so its text is the truth about it.
const digits = (most) =>
  fc.integer({ min: 1, max: most }).chain((length) => fc.bigInt(1n, 10n ** BigInt(length) - 1n));
const exponent = fc.oneof(
  fc.integer({ min: -8, max: 3 }),
  fc.integer({ min: -30, max: 30 }),
  fc.integer({ min: -280, max: 280 }),
);
const sign = fc.constantFrom(1n, -1n);
const runs = { seed: 2, numRuns: 4000 };

function expectExact([divisor, divisorExponent], [dividend, dividendExponent]) {
  // Beyond 2^53, the exact value of the double counts too.
  const readings = (mantissa, power) => {
    const number = Number(`${mantissa}e${power}`);
    const decimals = [[mantissa, power], ...(Math.abs(number) > 2 ** 53 ? [[BigInt(number), 0]] : [])];
    const least = Math.min(0, divisorExponent, dividendExponent);
    return decimals.map(([digits, exponent]) => digits * 10n ** BigInt(exponent - least));
  };
  const { isValid } = compile({ multipleOf: Number(`${divisor}e${divisorExponent}`) });
  expect(isValid(Number(`${dividend}e${dividendExponent}`))).toBe(
    readings(dividend, dividendExponent).some((whole) =>
      readings(divisor, divisorExponent).some((part) => whole % part === 0n),
    ),
  );
}

it('agrees with exact arithmetic on multiples and their nearest decimals', () => {
  const offset = fc.constantFrom(0n, 0n, 1n, -1n);
  const shift = fc.constantFrom(0, 0, 0, -1, 1, 7);
  fc.assert(
    fc.property(
      digits(7),
      exponent,
      digits(8),
      sign,
      offset,
      shift,
      (divisor, power, factor, side, off, by) =>
        expectExact([divisor, power], [side * (divisor * factor + off), power + by]),
    ),
    runs,
  );
});

it('agrees with exact arithmetic on unrelated decimals', () => {
  const decimal = fc.tuple(digits(15), exponent);
  fc.assert(fc.property(decimal, decimal, expectExact), runs);
});
