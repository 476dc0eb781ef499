import { type Meter, metered, Price } from '@schemarena/meter';
import { ownKeys } from './members.js';
import { isContainer, type JsonObject } from './type.js';

/** A value counts as the slot that holds it, since that is more than its shortest text. */
const CHARACTERS_PER_VALUE = 8;
/** Most values are measured before they have shown this many containers, and need no set. */
const FEW_CONTAINERS = 8;

/** Roughly how long a value is as JSON. Safe on deep and circular values, in which a shared object counts once. */
export function charactersIn(root: unknown, meter: Meter): number {
  if (!isContainer(root)) return charactersOf(root);
  const containers: object[] = [root];
  let seen: Set<object> | undefined;
  let characters = 0;

  function count(value: unknown): void {
    characters += charactersOf(value);
    if (!isContainer(value)) return;
    if (containers.length > FEW_CONTAINERS) {
      meter.spend(Price.Entry);
      seen ??= new Set(containers);
      if (seen.size === seen.add(value).size) return;
    }
    containers.push(value);
  }

  for (const container of containers) {
    if (Array.isArray(container)) for (const item of metered(container, meter, Price.Item)) count(item);
    else {
      for (const key of ownKeys(container as JsonObject, meter)) {
        characters += key.length;
        count((container as JsonObject)[key]);
      }
    }
  }
  return characters;
}

function charactersOf(value: unknown): number {
  return CHARACTERS_PER_VALUE + (typeof value === 'string' ? value.length : 0);
}
