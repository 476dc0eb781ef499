import { hasType } from '@schemarena/core';
import type { FormField } from './form.js';
import type { Part } from './parts.js';

interface Types {
  string: string;
  number: number;
  boolean: boolean;
}

/** The first value of a keyword that has the right type. */
export function first<Type extends keyof Types>(
  parts: readonly Part[],
  keyword: string,
  type: Type,
): Types[Type] | undefined {
  for (const part of parts) {
    const value = part.get(keyword);
    if (hasType(value, type)) return value as Types[Type];
  }
  return undefined;
}

/** The annotations that a field passes on as they are. */
export function annotationsOf(parts: readonly Part[]): Partial<FormField> {
  return {
    description: first(parts, 'description', 'string'),
    default: parts.find(({ place }) => place.has('default'))?.get('default'),
    placeholder: first(parts, 'placeholder', 'string'),
    group: first(parts, 'group', 'string'),
    hidden: first(parts, 'hidden', 'boolean'),
    // Unlike the others, it holds if any schema says so.
    readOnly: parts.some((part) => part.get('readOnly') === true) || undefined,
  };
}
