import { type Meter, Price } from '@schemarena/meter';
import { ownKeys } from './members.js';
import { isContainer, type JsonObject } from './type.js';

/** A value counts as the slot that holds it, since that is more than its shortest text. */
const CHARACTERS_PER_VALUE = 8;
/** Most values are measured before they have shown this many containers, and need no set. */
const FEW_CONTAINERS = 8;
const FEW_VALUES = 8;

/** Roughly how long a value is as JSON. Safe on deep and circular values, in which a shared object counts once. */
export function charactersIn(root: unknown, meter: Meter): number {
  if (!isContainer(root)) return charactersOf(root);
  const containers: object[] = [root];
  let seen: Set<object> | undefined;
  let characters = 0;
  for (let next = 0; next < containers.length; next++) {
    const container = containers[next];
    let values = container as readonly unknown[];
    if (!Array.isArray(container)) {
      const keys = ownKeys(container as JsonObject, meter);
      for (let index = 0; index < keys.length; index++) characters += keys[index].length;
      values = Object.values(container);
    }
    meter.spend(Price.Item * values.length);
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      characters += charactersOf(value);
      if (!isContainer(value)) continue;
      if (containers.length > FEW_CONTAINERS) {
        meter.spend(Price.Entry);
        seen ??= new Set(containers);
        if (seen.size === seen.add(value).size) continue;
      }
      containers.push(value);
    }
  }
  return characters;
}

/** The same for an error's `params`, which are nearly always a few scalars and lists of scalars. */
export function charactersInParams(params: JsonObject, meter: Meter): number {
  let characters = 0;
  let count = 0;
  for (const name in params) {
    const value = params[name];
    characters += name.length + charactersOf(value);
    if (++count > FEW_VALUES) return charactersIn(params, meter);
    if (!isContainer(value)) continue;
    if (!Array.isArray(value) || value.length > FEW_VALUES) return charactersIn(params, meter);
    for (let index = 0; index < value.length; index++) {
      if (isContainer(value[index])) return charactersIn(params, meter);
      characters += charactersOf(value[index]);
    }
  }
  return characters;
}

function charactersOf(value: unknown): number {
  return CHARACTERS_PER_VALUE + (typeof value === 'string' ? value.length : 0);
}
