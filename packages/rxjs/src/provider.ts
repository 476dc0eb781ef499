import type { GroupedObservable, OperatorFunction } from 'rxjs';
import type { Groups } from './operators.js';

/** Operators for schemas that are known by id. The helpers `validate` and `discriminate` build them for any library. */
export interface ValidationProvider<Schema = object> {
  /** Makes schemas known by their ids. */
  addSchemas(schemas: readonly Schema[]): void;
  /** Passes valid values on, and errors the stream at the first invalid one. An unknown id throws at once. */
  validate<T = unknown>(id: string): OperatorFunction<unknown, T>;
  readonly discriminate: Discriminate;
}

type Ids<M> = readonly (keyof M & string)[];
type Discriminator<M, UnknownKey> = OperatorFunction<
  unknown,
  Groups<M> | GroupedObservable<UnknownKey, unknown>
>;

/** Stands for a key that is none of the ids. As a plain `string`, it would keep every other key from narrowing. */
declare enum UnlistedKey {
  Key = '(unknownKey)',
}

// TypeScript infers no type argument once `M` is given, so the type of `unknownKey` takes three signatures.
export interface Discriminate {
  /**
   * Groups values by the first of `ids` whose schema they match. The others go to the group `unknownKey`, or error
   * the stream if there is none. An unknown id throws at once.
   */
  <M = Record<string, unknown>>(
    ids: Ids<NoInfer<M>>,
    unknownKey?: keyof NoInfer<M> & string,
  ): OperatorFunction<unknown, Groups<M>>;
  /** With an `unknownKey` that is no key of `M`. Unless it is `'unknown'`, give it as a type argument too. */
  <M, UnknownKey extends string = 'unknown'>(
    ids: Ids<M>,
    unknownKey: UnknownKey,
  ): Discriminator<M, UnknownKey>;
  /** With any other `unknownKey`, whose group is the one that is left when the ids have been tested for. */
  <M>(ids: Ids<M>, unknownKey?: string): Discriminator<M, UnlistedKey>;
}
