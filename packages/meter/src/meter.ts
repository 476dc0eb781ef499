import { Price } from './prices/core.js';

/** Counts work against the step limit. */
export interface Meter {
  /** Charges work, at about 10 ns a step. Throws a `LimitError` when the budget is gone. */
  spend(steps: number): void;
}

type Sized = string | ArrayLike<unknown> | { readonly size: number };

/**
 * Charges for one pass over an array, a set, a map or a string, and returns it, as in
 * `for (const name of metered(names, evaluation))`. The price is in steps for each element.
 */
export function metered<Elements extends Sized>(
  elements: Elements,
  meter: Meter,
  price: number = Price.Element,
): Elements {
  // A read of its own for each kind of thing, since one that sees them all is several times slower.
  let count: number;
  if (typeof elements === 'string') count = elements.length;
  else if (Array.isArray(elements)) count = elements.length;
  else count = (elements as ArrayLike<unknown>).length ?? (elements as { size: number }).size;
  meter.spend(Math.ceil(count * price));
  return elements;
}
