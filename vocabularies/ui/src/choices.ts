import type { Meter } from '@schemarena/core';
import { FormPrice } from '@schemarena/meter';
import { first } from './annotations.js';
import type { FormChoice, FormOption } from './form.js';
import { forbid, type Part, withIncluded } from './parts.js';
import { optionsOf } from './values.js';

export interface Choice {
  readonly keyword: FormChoice['keyword'];
  readonly branches: readonly { readonly title: string; readonly parts: readonly Part[] }[];
}

const UNIONS = ['oneOf', 'anyOf'] as const;

/** The unions whose branches all have a title. */
export function choicesIn(parts: readonly Part[], meter: Meter): Choice[] {
  const choices: Choice[] = [];
  for (const part of parts) {
    for (const keyword of UNIONS) {
      if (part.get(keyword) === undefined) continue;
      const branches = titledBranches(part.under(keyword), meter);
      if (branches.length > 0) choices.push({ keyword, branches });
    }
  }
  return choices;
}

function titledBranches(subschemas: readonly Part[], meter: Meter): Choice['branches'] {
  const branches = [];
  for (const subschema of subschemas) {
    meter.spend(FormPrice.Branch);
    const parts = withIncluded([subschema], meter);
    const title = first(parts, 'title', 'string');
    if (title === undefined) return [];
    if (!forbid(parts)) branches.push({ title, parts });
  }
  return branches;
}

/** A choice in which each branch allows one value is how schemas give labels to an enumeration. */
export function asOptions({ branches }: Choice): FormOption[] | undefined {
  const labelled: FormOption[] = [];
  for (const { title, parts } of branches) {
    const options = optionsOf(parts);
    if (options?.length !== 1) return undefined;
    labelled.push({ label: title, value: options[0].value });
  }
  return labelled;
}
