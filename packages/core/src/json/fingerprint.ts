import type { Meter } from '../limits/budget.js';
import { keysOf } from './members.js';
import { isObject } from './type.js';

/** A hash that is the same for equal JSON values, whatever the order of their members. */
export function fingerprint(value: unknown, seed: number, meter: Meter): number {
  if (typeof value === 'string') return hashText(value, seed, meter);
  if (typeof value === 'number')
    return (value | 0) === value ? mix(seed, value) : hashText(`${value}`, ~seed, meter);

  if (Array.isArray(value)) {
    meter.spend(1 + value.length);
    let hash = mix(seed, -1);
    for (let index = 0; index < value.length; index++)
      hash = mix(hash, fingerprint(value[index], seed, meter));
    return hash;
  }

  if (isObject(value)) {
    let sum = 0;
    for (const key of keysOf(value, meter)) {
      sum = (sum + mix(hashText(key, seed, meter), fingerprint(value[key], seed, meter))) | 0;
    }
    return mix(~seed, sum);
  }

  return mix(seed + 1, value === null ? 2 : value === true ? 1 : 0);
}

function hashText(text: string, seed: number, meter: Meter): number {
  meter.spend(1 + (text.length >> 2));
  let hash = mix(seed, text.length);
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

function mix(hash: number, word: number): number {
  const product = Math.imul(Math.imul(hash, 0x2c1b3c6d) ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
