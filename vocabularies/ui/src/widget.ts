import type { FormField } from './form.js';

const BY_FORMAT: ReadonlyMap<string | undefined, string> = new Map([
  ['email', 'email'],
  ['idn-email', 'email'],
  ['uri', 'url'],
  ['iri', 'url'],
  ['date', 'date'],
  ['time', 'time'],
  ['date-time', 'date-time'],
  ['color', 'color'],
  ['password', 'password'],
]);

interface Traits extends Pick<FormField, 'type' | 'options'> {
  readonly format: string | undefined;
  readonly hasFields: boolean;
  readonly hasItem: boolean;
  readonly hasChoices: boolean;
}

/** The widget of a field that has no `widget` annotation. */
export function widgetFor({ type, options, format, hasFields, hasItem, hasChoices }: Traits): string {
  if (options !== undefined) return options.length === 1 ? 'constant' : 'select';
  if (hasFields) return 'fieldset';
  if (hasItem) return 'list';
  if (hasChoices) return 'choice';
  if (type === 'boolean') return 'checkbox';
  if (type === 'number' || type === 'integer') return 'number';
  if (type === 'string') return BY_FORMAT.get(format) ?? 'text';
  return (type === undefined && BY_FORMAT.get(format)) || 'json';
}
