import { isObject, LimitError, SchemaError, show } from '@schemarena/core';

/** Bounds on the work of building links. Each is a positive number, or `Infinity` for none. */
export interface LinkLimits {
  /** Steps that one pass over the links may take, besides those that the instance earns. */
  steps: number;
  /** The time that one call or pass may take, without that of its consumer. There is no deadline if absent. */
  milliseconds?: number;
  /** Characters in an expanded template. */
  uriLength: number;
}

const DEFAULT_LIMITS: Required<LinkLimits> = { steps: 20_000_000, milliseconds: Infinity, uriLength: 65_536 };

const PROBLEMS: Readonly<Record<keyof LinkLimits, string>> = {
  steps: 'The links take too much work',
  milliseconds: 'The links take too long',
  uriLength: "A link's URI is too long",
};

export function withDefaultLimits(given: Partial<LinkLimits> = {}): Required<LinkLimits> {
  if (!isObject(given as unknown))
    throw new SchemaError('invalid-option', `\`limits\` must be an object, not ${show(given)}`);
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof LinkLimits)[]) {
    const value = given[name] ?? limits[name];
    if (typeof value !== 'number' || !(value > 0))
      throw new SchemaError('invalid-option', `limits.${name} must be a positive number, not ${show(value)}`);
    limits[name] = value;
  }
  return limits;
}

export function exceeded(limit: keyof LinkLimits, limits: LinkLimits): LimitError {
  const remedy = `raise limits.${limit} (now ${limits[limit]}) in the options of \`links\` if you trust the input`;
  return new LimitError(limit, `${PROBLEMS[limit]}; ${remedy}`);
}
