import type { Options } from 'schemarena';
import type { Method } from './methods.js';

export interface Material {
  readonly schema: unknown;
  readonly options?: Options;
  readonly instance?: unknown;
  /** In place of `instance`: what each of many calls on one validator is given. */
  readonly series?: readonly unknown[];
}

/** A kind of input that hangs or crashes validators. */
export interface CostlyInput {
  readonly name: string;
  /** If absent, it asks for one verdict, and the peers are asked too. */
  readonly method?: Method;
  /** The size at which it is judged. It is also run at a tenth of this. */
  readonly size: number;
  /** The right verdict, or `true` for any answer of a method without one. Absent if only a named error will do. */
  readonly verdict?: boolean;
  /** A named error will do in place of the verdict. */
  readonly mayRefuse?: boolean;
  readonly assertsFormats?: boolean;
  make(size: number): Material;
}
