import { chargedTo } from '../../packages/schemarena/src/validator.js';

/** The steps that some calls on a validator are charged, which stand in for their time. */
export function stepsOf(validator, use) {
  let steps = 0;
  use(
    chargedTo(validator, {
      spend: (more) => {
        steps += more;
      },
    }),
  );
  return steps;
}
