import { type JsonObject, type KeywordError, keysInPointer } from '@schemarena/core';
import type { Values } from './expansion.js';
import type { Validator } from './validator.js';

/** How the variables of a link with `hrefSchema` stand before there is input. */
export interface InputForm {
  /** The variables that accept input. */
  readonly open: ReadonlySet<string>;
  readonly prepopulated: JsonObject;
}

const ALWAYS = '(?:/allOf/\\d+|/\\$(?:ref|dynamicRef|recursiveRef))*';

/**
 * The location of a subschema that applies to a member whatever the rest of the input. An error that is located
 * at a subschema, and not at a keyword in it, comes from a `false` schema.
 */
const UNCONDITIONAL_SUBSCHEMA = new RegExp(
  `^${ALWAYS}/(?:(?:properties|patternProperties)/[^/]*|additionalProperties)${ALWAYS}$`,
);

/** Finds out by trial, so that references and patterns count just as they will for the input itself. */
export function inputForm(hrefSchema: Validator, names: Iterable<string>, values: Values): InputForm {
  const errorsFor = (members: readonly (readonly [string, unknown])[]): readonly KeywordError[] =>
    members.length === 0
      ? []
      : hrefSchema.validate(Object.fromEntries(members), { maxErrors: Infinity }).errors;
  const nameIn = ({ instanceLocation }: KeywordError): string => keysInPointer(instanceLocation)[0];

  const open = new Set(names);
  for (const error of errorsFor([...open].map((name) => [name, null])))
    if (UNCONDITIONAL_SUBSCHEMA.test(error.keywordLocation)) open.delete(nameIn(error));

  const known = [...open]
    .map((name) => [name, values(name)] as const)
    .filter(([, value]) => value !== undefined);
  const unacceptable = new Set(errorsFor(known).map(nameIn));
  return { open, prepopulated: Object.fromEntries(known.filter(([name]) => !unacceptable.has(name))) };
}
