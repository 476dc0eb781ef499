import { found, show } from '@schemarena/core';

/** Throws the error for a keyword whose value has no meaning. */
export type Refuse = (problem: string) => never;

export type Operator = '' | '+' | '#' | '.' | '/' | ';' | '?' | '&';

export interface Variable {
  /** Percent-decoded: the name under which its value is found. */
  readonly name: string;
  /** The name as the template spells it. */
  readonly spelling: string;
  /** `*`, a colon and a length, or nothing. */
  readonly modifier: string;
}

export interface Expression {
  readonly operator: Operator;
  readonly variables: readonly Variable[];
}

/** An RFC 6570 URI Template. */
export interface UriTemplate {
  readonly source: string;
  /** The strings are literals. */
  readonly parts: readonly (string | Expression)[];
  readonly names: ReadonlySet<string>;
}

const VARIABLE = /^([\w%.]+)(\*|:[1-9]\d{0,3})?$/;
const MALFORMED_NAME = /^\.|\.\.|\.$|%(?![\da-f]{2})/i;

/** The library that expands templates neither lists their variables nor refuses any, so they are read here. */
export function readTemplate(source: unknown, refuse: Refuse): UriTemplate {
  if (typeof source !== 'string') return refuse(`must be a URI Template, not ${found(source)}`);
  const malformed: Refuse = (reason) => refuse(`${show(source)} is not a URI Template: ${reason}`);
  const parts: (string | Expression)[] = [];
  const names = new Set<string>();

  for (const [index, text] of source.split(/\{([^{}]*)\}/).entries()) {
    if (index % 2 === 0) {
      if (/[{}]/.test(text)) malformed('its braces do not pair up');
      if (text !== '') parts.push(text);
      continue;
    }
    const operator = (/^[+#./;?&]/.test(text) ? text[0] : '') as Operator;
    const variables = text
      .slice(operator.length)
      .split(',')
      .map((each) => readVariable(each, malformed));
    for (const { name } of variables) names.add(name);
    parts.push({ operator, variables });
  }
  return { source, parts, names };
}

function readVariable(text: string, refuse: Refuse): Variable {
  const [, spelling, modifier = ''] = VARIABLE.exec(text) ?? [];
  if (spelling === undefined || MALFORMED_NAME.test(spelling)) {
    refuse(`${show(text)} is no variable; in a name, percent-encode all but letters, digits and "_"`);
  }
  return { name: decode(spelling), spelling, modifier };
}

function decode(spelling: string): string {
  try {
    return decodeURIComponent(spelling);
  } catch {
    // Octets that are not UTF-8 spell no other name.
    return spelling;
  }
}
