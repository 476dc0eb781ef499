import { type Meter, metered, show, ValueSet } from '@schemarena/core';
import { FormPrice } from '@schemarena/meter';
import type { FormOption } from './form.js';

/** The values that one `const` or `enum` allows. */
export class ValueList {
  readonly #values: readonly unknown[];
  readonly #meter: Meter;
  #options: readonly FormOption[] | undefined;
  #set: ValueSet | undefined;

  constructor(values: readonly unknown[], meter: Meter) {
    meter.spend(FormPrice.ValueList);
    this.#values = values;
    this.#meter = meter;
  }

  /** One for each distinct value. */
  get options(): readonly FormOption[] {
    this.#options ??= this.#distinct().map((value) => ({ label: this.#labelOf(value), value }));
    return this.#options;
  }

  /** Those of the candidates that it allows. */
  filter(candidates: readonly FormOption[]): FormOption[] {
    const meter = this.#meter;
    this.#set ??= new ValueSet(this.#values, meter);
    const allowed = this.#set;
    return metered(candidates, meter, FormPrice.OptionTest).filter(({ value }) => allowed.has(value, meter));
  }

  #distinct(): readonly unknown[] {
    const values = metered(this.#values, this.#meter, FormPrice.Option);
    if (values.length === 1) return values;
    const seen = new ValueSet([], this.#meter);
    return values.filter((value) => seen.add(value, this.#meter));
  }

  #labelOf(value: unknown): string {
    if (typeof value === 'string') return value;
    return metered(show(value, undefined, this.#meter), this.#meter, FormPrice.LabelCharacter);
  }
}
