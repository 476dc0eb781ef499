import { isObject, keysInPointer, type Meter, type SchemaPlace } from '@schemarena/core';

/** One of the schemas that apply to a field's value. */
export class Part {
  #subschemas: Map<string, Map<string | undefined, Part>> | undefined;
  #included: Part[] | undefined;

  constructor(
    readonly id: number,
    readonly place: SchemaPlace,
    readonly parts: Parts,
  ) {}

  /** A keyword's value, if the keyword has effect here. */
  get(keyword: string): unknown {
    const { schema } = this.place;
    return isObject(schema) && this.place.has(keyword) ? schema[keyword] : undefined;
  }

  /** The subschemas under a keyword, by name or index. One that is the keyword's whole value has no key. */
  under(keyword: string): ReadonlyMap<string | undefined, Part> {
    if (!this.place.has(keyword)) return NONE;
    this.#subschemas ??= this.#groupSubschemas();
    return this.#subschemas.get(keyword) ?? NONE;
  }

  /** The schemas that always apply where this one does. `extends` is draft 3's `allOf`. */
  get included(): readonly Part[] {
    if (this.#included === undefined) {
      const reference = this.get('$ref');
      const target = typeof reference === 'string' ? [this.parts.at(this.place.resolve(reference))] : [];
      this.#included = [...target, ...this.under('allOf').values(), ...this.under('extends').values()];
    }
    return this.#included;
  }

  #groupSubschemas(): Map<string, Map<string | undefined, Part>> {
    const groups = new Map<string, Map<string | undefined, Part>>();
    for (const child of this.place.subschemas()) {
      this.parts.meter.spend(10 + (child.location.length >> 4));
      const [keyword, key] = keysInPointer(child.location.slice(this.place.location.length));
      groups.set(keyword, (groups.get(keyword) ?? new Map()).set(key, this.parts.at(child)));
    }
    return groups;
  }
}

const NONE: ReadonlyMap<undefined, Part> = new Map();

/** Makes one part for each schema, so that it is read once and is recognised when references return to it. */
export class Parts {
  readonly #byBaseUri = new Map<string, Map<unknown, Part>>();
  #count = 0;

  constructor(readonly meter: Meter) {}

  at(place: SchemaPlace): Part {
    const known = this.#byBaseUri.get(place.baseUri) ?? new Map<unknown, Part>();
    const part = known.get(place.schema) ?? new Part(this.#count++, place, this);
    this.#byBaseUri.set(place.baseUri, known.set(place.schema, part));
    return part;
  }
}

/** These schemas and all that they include, each once and before those that it includes. */
export function withIncluded(starts: readonly Part[], meter: Meter): Part[] {
  const found = new Set<Part>();
  const pending = starts.toReversed();
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    meter.spend(30);
    if (found.has(part)) continue;
    found.add(part);
    for (const included of part.included.toReversed()) pending.push(included);
  }
  return [...found];
}

/** Whether no value can pass them, because one is the schema `false`. */
export function forbid(parts: readonly Part[]): boolean {
  return parts.some(({ place }) => place.schema === false);
}
