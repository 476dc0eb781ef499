import { type Meter, metered, Price } from '@schemarena/meter';
import { timeOf } from './date.js';
import { keysOf } from './members.js';
import { isObject } from './type.js';

// Two views of the same eight bytes, which hold nothing from one use to the next.
const DOUBLE = /* @__PURE__ */ new Float64Array(1);
const HALVES = /* @__PURE__ */ new Int32Array(DOUBLE.buffer);

/** Unpredictable, so that no input can be built to collide. It affects no result. */
export function randomSeed(): number {
  return (Math.random() * 2 ** 30) | 1;
}

/** A hash that is the same for equal JSON values, whatever the order of their members. */
export function fingerprint(value: unknown, seed: number, meter: Meter): number {
  if (typeof value === 'string') return hashText(value, seed, meter);
  if (typeof value === 'number' && !Number.isNaN(value)) {
    // Adding zero turns -0 into 0.
    DOUBLE[0] = value + 0;
    return mix(mix(seed, HALVES[0]), HALVES[1]);
  }

  if (Array.isArray(value)) {
    let hash = mix(seed, -1);
    for (const item of metered(value, meter, Price.Member)) hash = mix(hash, fingerprint(item, seed, meter));
    return hash;
  }

  if (isObject(value)) {
    let sum = 0;
    for (const key of metered(keysOf(value, meter), meter, Price.Member))
      sum = (sum + mix(hashText(key, seed, meter), fingerprint(value[key], seed, meter))) | 0;
    return mix(~seed, sum || fingerprint(timeOf(value), seed, meter));
  }

  return mix(seed + 1, value === null ? 2 : value === true ? 1 : 0);
}

function hashText(text: string, seed: number, meter: Meter): number {
  const { length } = metered(text, meter, Price.ReadCharacter);
  let hash = mix(seed, length);
  for (let index = 0; index < length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

function mix(hash: number, word: number): number {
  const product = Math.imul(Math.imul(hash, 0x2c1b3c6d) ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
