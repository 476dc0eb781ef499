import { type Meter, metered, Price } from '@schemarena/meter';
import { isObject, type JsonObject } from '../json/type.js';
import { Reference, type SchemaNode, staticTarget } from './nodes.js';

type Read = (schema: JsonObject) => unknown;

/** What keywords want to know of the schemas behind references, which are linked only after they have compiled. */
export class Lookups {
  readonly #waiting: [SchemaNode, Read, receive: (value: never) => void][] = [];

  constructor(readonly meter: Meter) {}

  add(asker: SchemaNode, node: SchemaNode, read: Read, receive: (value: never) => void): void {
    if (!isObject(node.schema) || !isSameDialect(asker, node)) return;
    this.meter.spend(Price.Entry);
    const value = read(node.schema);
    if (value === undefined) this.#waiting.push([node, read, receive]);
    else receive(value as never);
  }

  finish(): void {
    // Many references may lead into one long chain, or into a loop.
    const answers = new Map<Read, Map<SchemaNode, { value?: unknown }>>();
    for (const [start, read, receive] of this.#waiting) {
      const known = answers.get(read) ?? new Map<SchemaNode, { value?: unknown }>();
      answers.set(read, known);
      const answer: { value?: unknown } = {};
      for (let node = this.#after(start); node && answer.value === undefined; node = this.#after(node)) {
        const earlier = known.get(node);
        answer.value = earlier ? earlier.value : read(node.schema as JsonObject);
        if (earlier) break;
        known.set(node, answer);
      }
      if (answer.value !== undefined) receive(answer.value as never);
    }
  }

  #after(node: SchemaNode): SchemaNode | undefined {
    this.meter.spend(Price.Entry);
    const reference = metered(node.inPlace ?? [], this.meter).find((handle) => handle instanceof Reference);
    const target = reference && staticTarget(reference);
    return target && isObject(target.schema) && isSameDialect(node, target) ? target : undefined;
  }
}

function isSameDialect(a: SchemaNode, b: SchemaNode): boolean {
  return a.resource.dialect.uri === b.resource.dialect.uri;
}
