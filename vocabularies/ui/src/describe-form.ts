import { appendKey, type Limits, type SchemaPlace } from '@schemarena/core';
import { Allowance } from './allowance.js';
import { annotationsOf, first } from './annotations.js';
import { itemOf, propertiesOf } from './children.js';
import { asOptions, type Choice, choicesIn } from './choices.js';
import type { FormField } from './form.js';
import { type Part, Parts, withIncluded } from './parts.js';
import { optionsOf, typeOf } from './values.js';
import { widgetFor } from './widget.js';

/** The keywords that decide what is inside a field. */
const STRUCTURE = ['properties', 'required', 'items', 'prefixItems', 'oneOf', 'anyOf'];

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
  readonly structure: string | undefined;
  readonly depth: number;
  readonly outer: Enclosing | undefined;
}

/** The form for a schema that is known to compile. */
export function describeForm(root: SchemaPlace, limits?: Partial<Limits>): FormField {
  const allowance = new Allowance(limits);
  const parts = withIncluded([new Parts(allowance).at(root)], allowance);
  return new FormBuilder(allowance).build({ pointer: '', name: '', required: true, parts });
}

class FormBuilder {
  /** Fills in the fields that have been made. A list in place of recursion, so that no depth overflows the stack. */
  readonly #pending: (() => void)[] = [];

  constructor(readonly allowance: Allowance) {}

  build(root: Subject): FormField {
    const form = this.#field(root, undefined);
    for (let fill = this.#pending.pop(); fill !== undefined; fill = this.#pending.pop()) fill();
    return form;
  }

  #field(subject: Subject, outer: Enclosing | undefined): FormField {
    const { allowance } = this;
    const { pointer, name, required, parts, inherited = [] } = subject;
    const all = [...parts, ...inherited];
    const depth = (outer?.depth ?? 0) + 1;
    allowance.descendTo(depth);
    allowance.spend(100 + 20 * all.length + depth);

    let choices = choicesIn(parts, allowance);
    const labelled = choices.length === 1 ? asOptions(choices[0], allowance) : undefined;
    if (labelled !== undefined) choices = [];
    const options = optionsOf(all, allowance, labelled);
    const type = typeOf(all, allowance, options);
    const hasFields =
      (type ?? 'object') === 'object' && all.some((part) => part.under('properties').size > 0);
    const item = (type ?? 'array') === 'array' ? itemOf(all, allowance) : undefined;
    const traits = { hasFields, hasItem: item !== undefined, hasChoices: choices.length > 0 };

    // A branch shares its pointer with the field that has the choice, so nothing could name it as repeated.
    const structure = subject.inherited === undefined ? structureOf(parts) : undefined;
    const field = withoutUndefined<FormField>({
      pointer,
      label: first(parts, 'title', 'string') ?? name,
      widget:
        first(parts, 'widget', 'string') ??
        widgetFor({ type, options, format: first(all, 'format', 'string'), ...traits }),
      required,
      type,
      ...annotationsOf(parts),
      options,
      repeats: structure === undefined ? undefined : pointerOf(structure, outer),
    });
    allowance.output(field);

    if (field.repeats === undefined) {
      const here = { pointer, structure, depth, outer };
      this.#pending.push(() => {
        if (hasFields) field.fields = this.#properties(subject, here);
        if (item !== undefined)
          field.item = this.#field({ pointer: `${pointer}/-`, name: '', required: true, parts: item }, here);
        if (choices.length > 0) field.choices = this.#choices(choices, subject, here);
      });
    }
    return field;
  }

  #properties({ pointer, parts, inherited = [] }: Subject, outer: Enclosing): FormField[] {
    return propertiesOf(parts, inherited, this.allowance).map((property) =>
      this.#field({ ...property, pointer: appendKey(pointer, property.name) }, outer),
    );
  }

  #choices(choices: readonly Choice[], subject: Subject, outer: Enclosing): FormField['choices'] {
    const inherited = [...subject.parts, ...(subject.inherited ?? [])];
    const applied = new Set(inherited);
    return choices.map(({ keyword, branches }) => ({
      keyword,
      branches: branches.map(({ title, parts }) =>
        // Leaving out what applies already ends a branch that refers back to its own choice.
        this.#field(
          { ...subject, name: title, parts: parts.filter((part) => !applied.has(part)), inherited },
          outer,
        ),
      ),
    }));
  }
}

/** Equal for two fields that hold the same, however they are labelled. */
function structureOf(parts: readonly Part[]): string {
  return parts
    .filter((part) => STRUCTURE.some((keyword) => typeof part.get(keyword) === 'object'))
    .map(({ id }) => id)
    .sort()
    .join();
}

function pointerOf(structure: string, innermost: Enclosing | undefined): string | undefined {
  let field = structure === '' ? undefined : innermost;
  while (field !== undefined && field.structure !== structure) field = field.outer;
  return field?.pointer;
}

function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
