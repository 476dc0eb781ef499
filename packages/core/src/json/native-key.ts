/** Up to this length, comparing two strings costs about a step. */
const LONGEST_NATIVE_KEY = 256;

export const NO_NATIVE_KEY: unique symbol = Symbol();

/**
 * What may stand for a value in a `Map` or a `Set`, if anything may. V8 hashes numbers without a seed, and very
 * long strings by their length alone, so chosen keys would all fall into one bucket. An object stands for itself.
 */
export function nativeKey(value: unknown, seed: number): unknown {
  if (typeof value === 'string') return value.length <= LONGEST_NATIVE_KEY ? value : NO_NATIVE_KEY;
  if (typeof value !== 'number' || Number.isNaN(value)) return value;
  // The seed is odd, so no two integers get the same key.
  return (value | 0) === value ? Math.imul(value ^ seed, seed) : NO_NATIVE_KEY;
}

/** Whether `===` compares this value as JSON does, and in about a step. */
export function isSimple(value: unknown): boolean {
  return typeof value === 'string'
    ? value.length <= LONGEST_NATIVE_KEY
    : typeof value !== 'object' || value === null;
}
