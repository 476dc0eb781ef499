import { metered } from '@schemarena/core';
import { LinkPrice } from '@schemarena/meter';
import type { Call } from './call.js';
import { encodeVariable, templateValue } from './encoding.js';
import type { Expression, Operator, UriTemplate, Variable } from './uri-template.js';

/** The JSON value of the variable with this decoded name, or `undefined`. */
export type Values = (name: string) => unknown;

/** Whether the variable with this decoded name is left for input. */
export type IsOpen = (name: string) => boolean;

/** For each operator, what stands before a second variable, and the operator that expands one. */
const CONTINUATIONS: Readonly<Record<Operator, readonly [separator: string, operator: Operator]>> = {
  '': [',', ''],
  '+': [',', '+'],
  '#': [',', '+'],
  '.': ['', '.'],
  '/': ['', '/'],
  ';': ['', ';'],
  '?': ['', '&'],
  '&': ['', '&'],
};

/** Expands a template into a URI reference, or into another template if some variables are to stay open. */
export function expand({ parts }: UriTemplate, values: Values, call: Call, isOpen?: IsOpen): string {
  // Joined at the end, since a string that is added up keeps all its pieces.
  const pieces: string[] = [];
  let length = 0;
  const append = (text: string): void => {
    length += text.length;
    call.checkLength(length);
    pieces.push(metered(text, call, LinkPrice.ExpandedCharacter));
  };

  function appendExpression({ operator, variables }: Expression): void {
    let separator = '';
    let waiting: string[] = [];
    const write = (text: string): void => {
      append(separator + text);
      [separator, operator] = CONTINUATIONS[operator];
    };
    const writeWaiting = (): void => {
      if (waiting.length === 0) return;
      write(`{${operator}${waiting.join(',')}}`);
      waiting = [];
    };

    metered(variables, call, LinkPrice.Variable);
    for (const variable of isOpen && operator === '?' ? knownFirst(variables, isOpen) : variables) {
      if (isOpen?.(variable.name)) {
        waiting.push(metered(variable.spelling, call, LinkPrice.KeyCharacter) + variable.modifier);
        continue;
      }
      const value = templateValue(values(variable.name), variable, operator, call);
      if (value === undefined) continue;
      writeWaiting();
      write(encodeVariable(operator, variable, value, call));
    }
    writeWaiting();
  }

  for (const part of metered(parts, call, LinkPrice.TemplatePart)) {
    if (typeof part === 'string') append(part);
    else appendExpression(part);
  }
  return pieces.length === 1 ? pieces[0] : pieces.join('');
}

/** Whether a query has begun must not depend on input, so what is known goes first. */
function knownFirst(variables: readonly Variable[], isOpen: IsOpen): Variable[] {
  return [...variables.filter(({ name }) => !isOpen(name)), ...variables.filter(({ name }) => isOpen(name))];
}
