import { isObject, LimitError, SchemaError, show } from '@schemarena/core';

/** Bounds on the work of building links. Each is a positive number, or `Infinity` for none. */
export interface LinkLimits {
  /** Steps that one pass over the links may take, besides 10,000 for each value that has links. */
  steps: number;
  /** Characters in an expanded template. */
  uriLength: number;
}

const DEFAULT_LIMITS: LinkLimits = { steps: 20_000_000, uriLength: 65_536 };
const STEPS_PER_VALUE = 10_000;

export function withDefaultLimits(given: Partial<LinkLimits> = {}): LinkLimits {
  if (!isObject(given as unknown))
    throw new SchemaError('invalid-option', `\`limits\` must be an object, not ${show(given)}`);
  const limits = { ...DEFAULT_LIMITS };
  for (const name of ['steps', 'uriLength'] as const) {
    const value = given[name] ?? limits[name];
    if (typeof value !== 'number' || !(value > 0))
      throw new SchemaError('invalid-option', `limits.${name} must be a positive number, not ${show(value)}`);
    limits[name] = value;
  }
  return limits;
}

/** What is left of the limits. Descriptions times values times variables can far outgrow the input. */
export class Allowance {
  #steps: number;
  readonly #paidFor = new Set<object>();

  constructor(
    readonly limits: LinkLimits,
    valuesWithLinks: number,
  ) {
    this.#steps = limits.steps + STEPS_PER_VALUE * valuesWithLinks;
  }

  spend(steps: number): void {
    this.#steps -= steps;
    if (this.#steps < 0) throw this.#exceeded('steps', 'The links take too much work');
  }

  spendOnce(thing: object, steps: number): void {
    if (!this.#paidFor.has(thing)) this.spend(steps);
    this.#paidFor.add(thing);
  }

  checkLength(length: number): void {
    if (length > this.limits.uriLength) throw this.#exceeded('uriLength', "A link's URI is too long");
  }

  #exceeded(limit: keyof LinkLimits, problem: string): LimitError {
    const remedy = `raise limits.${limit} (now ${this.limits[limit]}) in the options of \`links\` if you trust the input`;
    return new LimitError(limit, `${problem}; ${remedy}`);
  }
}
