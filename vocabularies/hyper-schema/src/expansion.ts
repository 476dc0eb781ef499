import { isObject, jsonTypeOf, LimitError } from '@schemarena/core';
import { parseTemplate } from 'url-template';
import type { Allowance } from './allowance.js';
import type { Expression, Operator, UriTemplate, Variable } from './uri-template.js';

/** The JSON value of the variable with this decoded name, or `undefined`. */
export type Values = (name: string) => unknown;

type TemplateValue = string | string[] | Record<string, string>;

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

/** Expands a template into a URI reference, or into another template if some variables are to stay `open`. */
export function expand(
  { parts }: UriTemplate,
  values: Values,
  allowance: Allowance,
  open?: ReadonlySet<string>,
): string {
  let result = '';
  const append = (text: string): void => {
    result += text;
    allowance.spend(50 + text.length);
    allowance.checkLength(result.length);
  };

  function appendExpression({ operator, variables }: Expression): void {
    let separator = '';
    let waiting: string[] = [];
    const write = (text: string): void => {
      append(separator + text);
      [separator, operator] = CONTINUATIONS[operator];
    };
    const writeWaiting = (): void => {
      if (waiting.length > 0) write(`{${operator}${waiting.join(',')}}`);
      waiting = [];
    };

    // Whether a query has begun must not depend on input, so what is known goes first.
    const isOpen = ({ name }: Variable): boolean => open?.has(name) ?? false;
    const ordered =
      open && operator === '?' ? variables.toSorted((a, b) => +isOpen(a) - +isOpen(b)) : variables;
    for (const variable of ordered) {
      allowance.spend(30);
      if (isOpen(variable)) {
        waiting.push(variable.spelling + variable.modifier);
        continue;
      }
      const value = templateValue(values(variable.name), variable, operator, allowance);
      if (value === undefined) continue;
      writeWaiting();
      write(expandVariable(operator, variable, value));
    }
    writeWaiting();
  }

  for (const part of parts) {
    if (typeof part === 'string') append(parseTemplate(withoutStrayPercent(wellFormed(part))).expand({}));
    else appendExpression(part);
  }
  return result;
}

function expandVariable(operator: Operator, { spelling, modifier }: Variable, value: TemplateValue): string {
  const isExploded = modifier === '*';
  let text = withinStack(() =>
    parseTemplate(`{${operator}${spelling}${isExploded ? '*' : ''}}`).expand({ [spelling]: value }),
  );
  if (!/[;?&]/.test(operator)) return text;
  // The library encodes a name a second time, and writes `;name=` for an empty item.
  if (spelling.includes('%') && !(isExploded && isObject(value)))
    text = text.replace(/([;?&])[^;&=]*/g, `$1${spelling}`);
  return operator === ';' && isExploded ? text.replace(/=(?=;|$)/g, '') : text;
}

/**
 * A JSON value as RFC 6570 knows values, in a form that avoids the library's faults: it counts a prefix in
 * UTF-16 units, throws on half a surrogate pair, lets text with a stray `%` through unencoded, and takes an
 * empty list to be defined.
 */
function templateValue(
  value: unknown,
  { modifier }: Variable,
  operator: Operator,
  allowance: Allowance,
): TemplateValue | undefined {
  let length = 0;
  const encodable = (part: unknown): string => {
    const text = textOf(part);
    length += text.length + 1;
    allowance.checkLength(length - 1);
    return operator === '+' || operator === '#' ? withoutStrayPercent(wellFormed(text)) : wellFormed(text);
  };

  if (Array.isArray(value)) {
    allowance.spend(10 * value.length);
    const items = value.filter(isJson).map(encodable);
    return items.length > 0 ? items : undefined;
  }
  if (isObject(value)) {
    const entries = Object.entries(value);
    allowance.spend(20 * entries.length);
    const members = entries.filter(([, member]) => isJson(member)).map((entry) => entry.map(encodable));
    return members.length > 0 ? Object.fromEntries(members) : undefined;
  }
  if (!isJson(value)) return undefined;
  if (!modifier.startsWith(':')) return encodable(value);
  const count = Number(modifier.slice(1));
  return encodable([...String(value).slice(0, 2 * count)].slice(0, count).join(''));
}

function isJson(value: unknown): boolean {
  return jsonTypeOf(value) !== undefined;
}

/** RFC 6570 has no nested lists, so those stand as their JSON text. */
function textOf(value: unknown): string {
  return typeof value === 'object' ? withinStack(() => JSON.stringify(value)) : String(value);
}

function withinStack(write: () => string): string {
  try {
    return write();
  } catch {
    throw new LimitError('depth', "A template variable's value is too large, too deep or not JSON");
  }
}

function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\ufffd');
}

function withoutStrayPercent(text: string): string {
  return text.replace(/%(?![\da-f]{2})/gi, '%25');
}

/** A JSON Pointer as the fragment of a URI. */
export function asFragment(pointer: string): string {
  return `#${encodeURI(wellFormed(pointer)).replaceAll('#', '%23')}`;
}
