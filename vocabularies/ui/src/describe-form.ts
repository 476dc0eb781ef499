import { type Meter, metered, type SchemaPlace } from '@schemarena/core';
import { FormPrice } from '@schemarena/meter';
import { annotate, first } from './annotations.js';
import { itemOf, propertiesOf } from './children.js';
import { asOptions, type Choice, choicesIn } from './choices.js';
import type { FormField } from './form.js';
import type { Name } from './names.js';
import { type Part, Parts, withIncluded } from './parts.js';
import { type FormLimits, FormSize } from './size.js';
import { optionsOf, typeOf } from './values.js';
import { widgetFor } from './widget.js';

/** The keywords that decide what is inside a field. */
const STRUCTURE = ['properties', 'required', 'items', 'prefixItems', 'oneOf', 'anyOf'] as const;

/** A value to make a field for. */
interface Subject {
  readonly pointer: string;
  /** The label, unless there is a title. */
  readonly name: string;
  readonly required: boolean;
  readonly parts: readonly Part[];
  /** Only a branch has these: the schemas that apply to the value whichever branch is chosen. */
  readonly inherited?: readonly Part[];
}

/** The fields that hold another, from the innermost. */
interface Enclosing {
  readonly pointer: string;
  readonly structure: Name | undefined;
  readonly depth: number;
  readonly outer: Enclosing | undefined;
}

/** The form for a schema that is known to compile. */
export function describeForm(root: SchemaPlace, limits: FormLimits, meter: Meter): FormField {
  return new FormBuilder(new FormSize(limits, meter), meter).build(root);
}

class FormBuilder {
  /** Fills in the fields that have been made. A list in place of recursion, so that no depth overflows the stack. */
  readonly #pending: (() => void)[] = [];
  readonly #parts: Parts;

  constructor(
    readonly size: FormSize,
    readonly meter: Meter,
  ) {
    this.#parts = new Parts(meter);
  }

  build(root: SchemaPlace): FormField {
    const parts = withIncluded([this.#parts.at(root)], this.meter);
    const form = this.#field({ pointer: '', name: '', required: true, parts }, undefined);
    for (let fill = this.#pending.pop(); fill !== undefined; fill = this.#pending.pop()) fill();
    return form;
  }

  #field(subject: Subject, outer: Enclosing | undefined): FormField {
    const { size, meter } = this;
    const { pointer, name, required, parts, inherited = [] } = subject;
    const depth = (outer?.depth ?? 0) + 1;
    size.descendTo(depth);
    // This pays for every loop over the parts, here and when the field is filled in.
    const partCount = parts.length + inherited.length;
    meter.spend(FormPrice.Field + partCount * FormPrice.AppliedPart + depth * FormPrice.EnclosingField);
    const all = inherited.length === 0 ? parts : parts.concat(inherited);

    let choices = choicesIn(parts, meter);
    const labelled = choices.length === 1 ? asOptions(choices[0]) : undefined;
    if (labelled !== undefined) choices = [];
    const allowed = optionsOf(all, labelled);
    // Each field has options of its own, for its user to change.
    const options =
      allowed && metered(allowed, meter, FormPrice.Option).map(({ label, value }) => ({ label, value }));
    const type = typeOf(all, meter, options);
    const hasFields = (type ?? 'object') === 'object' && all.some((part) => part.properties.length > 0);
    const item = (type ?? 'array') === 'array' ? itemOf(all, meter) : undefined;
    const hasItem = item !== undefined;
    const hasChoices = choices.length > 0;

    // A branch shares its pointer with the field that has the choice, so nothing could name it as repeated.
    const structure = subject.inherited === undefined ? this.#structureOf(parts) : undefined;
    const repeats = structure && pointerOf(structure, outer);
    const field: FormField = {
      pointer,
      label: first(parts, 'title', 'string') ?? name,
      widget:
        first(parts, 'widget', 'string') ??
        widgetFor({ type, options, format: first(all, 'format', 'string'), hasFields, hasItem, hasChoices }),
      required,
    };
    if (type !== undefined) field.type = type;
    annotate(field, parts);
    if (options !== undefined) field.options = options;
    if (repeats !== undefined) field.repeats = repeats;
    size.add(field);

    if (repeats === undefined && (hasFields || hasItem || hasChoices)) {
      const here = { pointer, structure, depth, outer };
      this.#pending.push(() => {
        if (hasFields) field.fields = this.#properties(subject, here);
        if (hasItem)
          field.item = this.#field({ pointer: `${pointer}/-`, name: '', required: true, parts: item }, here);
        if (hasChoices) field.choices = this.#choices(choices, subject, here);
      });
    }
    return field;
  }

  #properties({ pointer, parts, inherited = [] }: Subject, outer: Enclosing): FormField[] {
    return propertiesOf(parts, inherited, this.meter).map(({ name, required, parts }) =>
      this.#field({ pointer: pointer + name.step(this.meter), name: name.text, required, parts }, outer),
    );
  }

  #choices(choices: readonly Choice[], subject: Subject, outer: Enclosing): FormField['choices'] {
    const { pointer, required } = subject;
    const inherited = [...subject.parts, ...(subject.inherited ?? [])];
    const applied = new Set(inherited);
    return choices.map(({ keyword, branches }) => ({
      keyword,
      branches: branches.map(({ title, parts }) =>
        // Leaving out what applies already ends a branch that refers back to its own choice.
        this.#field(
          { pointer, name: title, required, parts: parts.filter((part) => !applied.has(part)), inherited },
          outer,
        ),
      ),
    }));
  }

  /** Equal for two fields that hold the same, however they are labelled. */
  #structureOf(parts: readonly Part[]): Name | undefined {
    const ids = parts
      .filter((part) => STRUCTURE.some((keyword) => typeof part.get(keyword) === 'object'))
      .map(({ id }) => id);
    if (ids.length === 0) return undefined;
    return this.#parts.name(
      metered(ids, this.meter, FormPrice.StructuralPart)
        .sort((a, b) => a - b)
        .join(),
    );
  }
}

function pointerOf(structure: Name, innermost: Enclosing | undefined): string | undefined {
  let field = innermost;
  while (field !== undefined && field.structure !== structure) field = field.outer;
  return field?.pointer;
}
