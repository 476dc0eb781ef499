import { type Meter, metered } from '@schemarena/meter';
import { isSimple } from '../json/native-key.js';
import { isContainer, Type, typeBitOf } from '../json/type.js';
import { ValueIndex } from '../json/value-index.js';

/** Up to this many values are compared one by one. */
const SHORT_LIST = 6;

/** The values that a keyword allows. */
export class Constants {
  readonly types: Type;
  readonly scalars: readonly unknown[];
  readonly #values: readonly unknown[];
  readonly #scalarIndex: ValueIndex | undefined;
  /** Hashing arrays and objects is costly, and most instances are not of their type. */
  #containerIndex: ValueIndex | undefined = undefined;

  constructor(values: readonly unknown[], meter: Meter) {
    let types = Type.None;
    for (const value of metered(values, meter)) types |= typeBitOf(value);
    this.types = types;
    this.#values = values;
    this.scalars = types & Type.Container ? values.filter((value) => !isContainer(value)) : values;
    this.#scalarIndex = needsIndex(this.scalars) ? indexOf(this.scalars, meter) : undefined;
  }

  has(value: unknown, meter: Meter): boolean {
    if (!isContainer(value)) return this.hasScalar(value, meter);
    if ((this.types & typeBitOf(value)) === 0) return false;
    this.#containerIndex ??= indexOf(metered(this.#values, meter).filter(isContainer), meter);
    return this.#containerIndex.find(value, meter) !== undefined;
  }

  hasScalar(value: unknown, meter: Meter): boolean {
    const index = this.#scalarIndex;
    if (index !== undefined) return index.find(value, meter) !== undefined;
    // Twice as quick as `includes`, which the engine does not inline.
    const { scalars } = this;
    for (let next = 0; next < scalars.length; next++) if (scalars[next] === value) return true;
    return false;
  }
}

/** Whether a list is too long, or its values too large, for `includes`. */
export function needsIndex(values: readonly unknown[]): boolean {
  return values.length > SHORT_LIST || !values.every(isSimple);
}

function indexOf(values: readonly unknown[], meter: Meter): ValueIndex {
  const index = new ValueIndex();
  for (const value of values) index.enter(value, meter);
  return index;
}
