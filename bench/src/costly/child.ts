// Runs one costly input on one validator, and prints how that went.

import { VALIDATORS } from '../validators.js';
import { COSTLY_INPUTS } from './inputs.js';
import type { Outcome } from './trial.js';

export interface Attempt {
  readonly outcome: Outcome;
  readonly milliseconds?: number;
}

const [validatorName, index, size] = process.argv.slice(2);
const { make, verdict, mayRefuse, assertsFormats } = COSTLY_INPUTS[Number(index)];
const compile = await VALIDATORS[validatorName]();
const { schema, instance } = make(Number(size));
const root = Object.assign(schema as Record<string, unknown>, {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
});

const start = performance.now();
let outcome: Attempt['outcome'];
try {
  outcome = (await compile(root, { assertsFormats }))(instance) === verdict ? 'right' : 'wrong';
} catch (error) {
  // An error of the engine's own is an accident. Any other is the validator's refusal.
  const isAccident = [RangeError, TypeError, SyntaxError].some((kind) => error instanceof kind);
  outcome = mayRefuse && !isAccident ? 'refused' : 'threw';
}
console.log(JSON.stringify({ outcome, milliseconds: performance.now() - start } satisfies Attempt));
