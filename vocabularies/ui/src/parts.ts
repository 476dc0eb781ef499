import { isObject, keysInPointer, type Meter, metered, type SchemaPlace } from '@schemarena/core';
import { FormPrice, Price } from '@schemarena/meter';
import { ensure, type Name, Names } from './names.js';
import { ValueList } from './value-list.js';

/** All that a form is made from. */
const KEYWORDS = [
  ...['$ref', 'allOf', 'extends', 'oneOf', 'anyOf', 'properties', 'required', 'items', 'prefixItems'],
  ...['type', 'const', 'enum', 'format', 'title', 'description', 'default', 'readOnly'],
  ...['widget', 'order', 'group', 'placeholder', 'hidden'],
] as const;

export type FormKeyword = (typeof KEYWORDS)[number];

const isFormKeyword = (name: string): name is FormKeyword => (KEYWORDS as readonly string[]).includes(name);

const NONE: readonly never[] = [];

/** One of the schemas that apply to a field's value. It may serve many fields, so it reads each thing once. */
export class Part {
  /** Those that have effect here. */
  #keywords: Map<FormKeyword, unknown> | undefined;
  #subschemas: Map<FormKeyword, Part[]> | undefined;
  #included: readonly Part[] | undefined;
  #properties: readonly (readonly [Name, Part])[] | undefined;
  #required: readonly Name[] | undefined;
  #valueLists: readonly ValueList[] | undefined;
  readonly isFalse: boolean;

  constructor(
    readonly id: number,
    readonly place: SchemaPlace,
    readonly parts: Parts,
  ) {
    const { schema } = place;
    this.isFalse = schema === false;
    if (!isObject(schema)) return;
    for (const name of metered(Object.keys(schema), parts.meter, FormPrice.Keyword)) {
      if (!isFormKeyword(name) || !place.has(name)) continue;
      this.#keywords ??= new Map();
      this.#keywords.set(name, schema[name]);
    }
  }

  /** A keyword's value, if the keyword has effect here. */
  get(keyword: FormKeyword): unknown {
    return this.#keywords?.get(keyword);
  }

  /** The subschemas under a keyword. */
  under(keyword: FormKeyword): readonly Part[] {
    const value = this.get(keyword);
    if (value === undefined) return NONE;
    this.#subschemas ??= new Map();
    return ensure(this.#subschemas, keyword, () => {
      if (Array.isArray(value)) metered(value, this.parts.meter, FormPrice.ListedSubschema);
      return this.place.subschemas(keyword).map((child) => this.parts.at(child));
    });
  }

  /** The schemas that always apply where this one does. `extends` is draft 3's `allOf`. */
  get included(): readonly Part[] {
    if (this.#keywords === undefined) return NONE;
    this.#included ??= this.#referenced().concat(this.under('allOf'), this.under('extends'));
    return this.#included;
  }

  get properties(): readonly (readonly [Name, Part])[] {
    if (this.get('properties') === undefined) return NONE;
    this.#properties ??= this.place
      .subschemas('properties')
      .map((child) => [this.#nameOf(child), this.parts.at(child)]);
    return this.#properties;
  }

  /** The names that `required` lists. */
  get required(): readonly Name[] {
    const names = this.get('required');
    if (!Array.isArray(names)) return NONE;
    this.#required ??= metered(names, this.parts.meter)
      .filter((name) => typeof name === 'string')
      .map((name) => this.parts.name(name));
    return this.#required;
  }

  /** What `const` and `enum` allow. */
  get valueLists(): readonly ValueList[] {
    const constant = this.get('const');
    const listed = this.get('enum');
    if (constant === undefined && listed === undefined) return NONE;
    this.#valueLists ??= [constant === undefined ? undefined : [constant], listed]
      .filter(Array.isArray)
      .map((values) => new ValueList(values, this.parts.meter));
    return this.#valueLists;
  }

  #referenced(): Part[] {
    const reference = this.get('$ref');
    if (typeof reference !== 'string') return [];
    this.parts.meter.spend(FormPrice.Reference);
    return [this.parts.at(this.place.resolve(reference))];
  }

  #nameOf({ location }: SchemaPlace): Name {
    const { meter } = this.parts;
    const steps = metered(location, meter, FormPrice.LocationCharacter).slice(this.place.location.length);
    const [, key = ''] = keysInPointer(
      steps.includes('~') ? metered(steps, meter, FormPrice.EscapedCharacter) : steps,
    );
    return this.parts.name(key);
  }
}

/** Makes one part for each schema, so that it is read once and is recognised when references return to it. */
export class Parts {
  readonly #names = new Names();
  readonly #byBaseUri = new Map<Name, Map<unknown, Part>>();
  /** Siblings mostly share theirs. */
  #baseUri: Name | undefined;
  #count = 0;

  constructor(readonly meter: Meter) {}

  at(place: SchemaPlace): Part {
    const { baseUri } = place;
    if (this.#baseUri?.text !== metered(baseUri, this.meter, Price.SweptCharacter)) this.#baseUri = undefined;
    this.#baseUri ??= this.name(baseUri);
    const known = ensure(this.#byBaseUri, this.#baseUri, () => new Map<unknown, Part>());
    return ensure(known, place.schema, () => {
      this.meter.spend(FormPrice.Part);
      return new Part(this.#count++, place, this);
    });
  }

  name(text: string): Name {
    return this.#names.of(text, this.meter);
  }
}

/** These schemas and all that they include, each once and before those that it includes. */
export function withIncluded(starts: readonly Part[], meter: Meter): readonly Part[] {
  // Whoever holds a single schema has paid for it.
  if (starts.length === 1 && starts[0].included.length === 0) return starts;
  const found = new Set<Part>();
  const pending = metered(starts, meter, FormPrice.Inclusion).toReversed();
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (found.has(part)) continue;
    found.add(part);
    const included = metered(part.included, meter, FormPrice.Inclusion);
    for (let index = included.length - 1; index >= 0; index--) pending.push(included[index]);
  }
  return [...found];
}

/** Whether no value can pass them, because one is the schema `false`. */
export function forbid(parts: readonly Part[]): boolean {
  return parts.some(({ isFalse }) => isFalse);
}
