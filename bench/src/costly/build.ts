export type Json = Record<string, unknown>;

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function members(count: number, make: (index: number) => [string, unknown]): Json {
  const object: Json = {};
  for (let index = 0; index < count; index++) {
    const [name, value] = make(index);
    object[name] = value;
  }
  return object;
}

export function nest(depth: number, innermost: unknown, wrap: (inner: unknown) => unknown): unknown {
  let value = innermost;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

/** A schema of definitions that each lead to the next, down to `last`. */
export function chain(length: number, link: (next: () => Json) => Json, last: unknown): Json {
  const $defs = members(length, (index) => [`d${index}`, link(() => ({ $ref: `#/$defs/d${index + 1}` }))]);
  return { $ref: '#/$defs/d0', $defs: { ...$defs, [`d${length}`]: last } };
}

export const ref = (name: string): Json => ({ $ref: `#/$defs/${name}` });

export const zeros = (count: number): number[] => times(count, () => 0);

/** A schema that applies `leaf` to the innermost value of nested arrays, twice as often for each level. */
export function doubling(leaf: unknown): Json {
  return { if: { type: 'array' }, then: { items: { allOf: [{ $ref: '#' }, { $ref: '#' }] } }, else: leaf };
}

/** Han characters, which are distinct up to 20,000. */
export function han(count: number, first = 0): string {
  return times(count, (index) => String.fromCharCode(0x4e00 + ((first + index) % 20_000))).join('');
}

/** Up to 65,536 integers whose hashes in V8, which has no seed for them, all end in 16 zero bits. */
export function collidingIntegers(count: number): number[] {
  const dividedBy = (factor: number) => (product: number) => {
    // Long division from the lowest bit, which an odd factor allows.
    let quotient = 0;
    for (let bit = 0; bit < 32; bit++) quotient |= (Math.imul(quotient, factor) ^ product) & (1 << bit);
    return quotient;
  };
  const unmixed = (shift: number) => (mixed: number) => {
    let value = mixed;
    for (let distance = shift; distance < 32; distance *= 2) value ^= value >>> distance;
    return value;
  };
  const stages = [unmixed(16), dividedBy(2_057), unmixed(4), dividedBy(5), unmixed(12)];
  return times(count, (index) =>
    dividedBy(2 ** 15 - 1)(stages.reduce((hash, undo) => undo(hash), index << 16) + 1),
  );
}
