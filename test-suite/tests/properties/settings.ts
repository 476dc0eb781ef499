/** Quick and seeded by default. `npm run test:long` multiplies the runs, and `PROPERTY_SEED` changes the cases. */
export function runs(count) {
  return {
    numRuns: Math.ceil(count * Number(process.env.PROPERTY_SCALE ?? 1)),
    seed: Number(process.env.PROPERTY_SEED ?? 2020),
  };
}

/** Set by `npm run test:full`, for the tests that `npm test` runs on a smaller input. */
export const IS_FULL = process.env.FULL_SIZE === '1';
