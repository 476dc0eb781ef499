import { type GroupedObservable, groupBy, map, type OperatorFunction } from 'rxjs';

/** One group for each key of `M`. Testing a group's `key` narrows the type of its values. */
export type Groups<M> = { [Key in keyof M]-?: GroupedObservable<Key, M[Key]> }[keyof M];

/** An operator that emits what `check` returns for each value, and errors the stream with what it throws. */
export function validate<T>(check: (value: unknown) => T): OperatorFunction<unknown, T> {
  return map((value) => check(value));
}

/** An operator that groups values by the key that `keyOf` returns, and errors the stream with what it throws. */
export function discriminate<M = Record<string, unknown>>(
  keyOf: (value: unknown) => NoInfer<keyof M>,
): OperatorFunction<unknown, Groups<M>> {
  return groupBy((value) => keyOf(value)) as OperatorFunction<unknown, Groups<M>>;
}
