import type { Meter } from '@schemarena/core';
import { LinkLeeway, LinkPrice } from '@schemarena/meter';
import type { Call } from './call.js';
import type { Host } from './host.js';
import type { Validator } from './validator.js';

const ADDRESS = Symbol('address');

/** A validator for a schema in a link description, which `JSON.stringify` writes as that schema. */
export interface LazyValidator extends Validator {
  readonly [ADDRESS]: string;
  readonly schema: unknown;
}

/**
 * The schemas in link descriptions. Each is compiled at first use, so a link can be followed even if the documents
 * that it refers to are missing.
 *
 * Each may reach the whole document, so together they could far outgrow it. What a validator keeps it has paid for
 * in steps, so those tell when to drop them.
 */
export class LinkSchemas {
  readonly #owner: Validator;
  readonly #host: Host;
  readonly #compiled = new Map<LazyValidator, Validator>();
  #stepsKept = 0;
  /** The same for all, or each lazy validator would have a layout of its own. */
  readonly #members: PropertyDescriptorMap = {};

  constructor(owner: Validator, host: Host) {
    this.#owner = owner;
    this.#host = host;
    const compiled = (lazy: LazyValidator): Validator => this.#validatorOf(lazy);
    for (const name of Reflect.ownKeys(owner) as (keyof Validator)[]) {
      // The owner may be a lazy validator itself.
      if (([ADDRESS, 'schema', 'toJSON'] as PropertyKey[]).includes(name)) continue;
      this.#members[name] = {
        get(this: LazyValidator) {
          return compiled(this)[name];
        },
      };
    }
  }

  lazy(uri: string, schema: unknown, meter: Meter): LazyValidator {
    meter.spend(LinkPrice.LinkSchema);
    const own = { [ADDRESS]: { value: uri }, toJSON: { value: () => schema } };
    return Object.defineProperties(Object.defineProperties({ schema }, own), this.#members) as LazyValidator;
  }

  /** The validator behind a lazy one, with a call charged for compiling it and for its work. */
  chargedTo(lazy: LazyValidator, call: Call): Validator {
    return this.#host.chargedTo(this.#validatorOf(lazy, call.preparing), this.#counting(call));
  }

  #validatorOf(lazy: LazyValidator, payer?: Meter): Validator {
    let validator = this.#compiled.get(lazy);
    if (this.#stepsKept > LinkLeeway.KeptValidators) {
      this.#compiled.clear();
      this.#stepsKept = 0;
    }
    if (validator === undefined) {
      const meter = this.#counting(payer, LinkPrice.CompiledStep);
      this.#counting(payer).spend(LinkPrice.Compilation);
      const compiled = this.#host.chargedTo(this.#owner, meter).subschema(lazy[ADDRESS]);
      validator = this.#host.chargedTo(compiled, this.#counting());
    }
    this.#compiled.set(lazy, validator);
    return validator;
  }

  #counting(payer?: Meter, price = 1): Meter {
    return {
      spend: (steps) => {
        this.#stepsKept += steps * price;
        payer?.spend(steps * price);
      },
    };
  }
}
