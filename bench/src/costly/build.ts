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
