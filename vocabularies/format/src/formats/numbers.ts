/** OpenAPI's formats of numbers. Without a prototype, as the sets for strings are. */
export const openApiNumbers: Readonly<Record<string, (value: number) => boolean>> = {
  __proto__: null as never,
  int32: (value) => (value | 0) === value,
  // The largest, 2^63 - 1, is parsed as 2^63.
  int64: (value) => Number.isInteger(value) && Math.abs(value) <= 2 ** 63,
  // Only the range counts, or 0.1 would fail.
  float: (value) => Number.isFinite(Math.fround(value)),
  double: Number.isFinite,
};

/** Those that the keywords for numbers judge, which include what `JSON.parse` makes of `1e400`. */
export function isNumber(value: unknown): value is number {
  return typeof value === 'number' && !Number.isNaN(value);
}
