import { found, isObject, type JsonObject, list, memberOf, ValidationError } from '@schemarena/core';
import { Allowance } from './allowance.js';
import type { Definition } from './definition.js';
import { asFragment, expand, type Values } from './expansion.js';
import { inputForm } from './input.js';
import type { Link } from './link.js';
import { childOf, type Place } from './place.js';
import { valueAt } from './pointer.js';
import { resolveReference } from './uri-reference.js';
import type { UriTemplate } from './uri-template.js';
import type { Annotation, Validator } from './validator.js';

/** A link description at one value of an instance. */
export interface Candidate {
  readonly definition: Definition;
  /** The `links` keyword that holds the description. */
  readonly holder: Annotation;
  /** The nearest first. */
  readonly bases: readonly UriTemplate[];
  readonly attachment: Place;
  readonly contextPointer: string;
  readonly instanceUri: string;
  /** Whether the instance's media type has JSON Pointers for fragments. */
  readonly hasFragments: boolean;
}

/** A flat rate, since compiling answers to the validator's limits and does not tell what it took. */
const STEPS_TO_COMPILE = 100_000;

/** The link of this relation type, unless the instance lacks a required variable that input cannot supply. */
export function resolveLink(
  candidate: Candidate,
  rel: string,
  allowance: Allowance,
): Link<Validator> | undefined {
  const { definition, bases, attachment, contextPointer } = candidate;
  const { href, hrefSchema, templateRequired, fields, fieldCount } = definition;
  const values = instanceValues(candidate, allowance);
  const templates = [href, ...bases];
  const variables = hrefSchema ? templates.flatMap((template) => [...template.names]) : [];
  const names = new Set(variables);
  allowance.spend(20 + templates.length + 100 * variables.length);

  const missing = templateRequired.filter((name) => values(name) === undefined);
  // Settled without `hrefSchema` if possible, which is costly to compile.
  if (!missing.every((name) => names.has(name))) return undefined;
  if (hrefSchema) allowance.spendOnce(hrefSchema, STEPS_TO_COMPILE);
  const form = hrefSchema && inputForm(hrefSchema, names, values);
  if (!missing.every((name) => form?.open.has(name))) return undefined;
  allowance.spend(50 + 5 * fieldCount);

  const contextUri = contextUriOf(candidate, values, allowance);
  const input = form && {
    hrefInputTemplates: templates.map((template) => expand(template, values, allowance, form.open)),
    hrefPrepopulatedInput: form.prepopulated,
  };
  const linkTo = (targetUri: string | undefined): Link<Validator> => {
    const target = targetUri === undefined ? {} : { targetUri };
    const link = {
      contextUri,
      contextPointer,
      rel,
      ...target,
      ...input,
      attachmentPointer: attachment.pointer,
      ...fields,
    };
    // Not enumerable, so that a link compares and prints as the specification's output.
    return Object.defineProperty(link, 'complete', { value: complete }) as Link<Validator>;
  };
  const complete = (given: unknown = {}): Link<Validator> =>
    linkTo(targetWithInput(candidate, form?.prepopulated, given, new Allowance(allowance.limits, 1)));

  return linkTo(form ? undefined : resolveUri(href, candidate, values, allowance));
}

/** The variables of `base` too are looked up from the link's attachment point, not from their own. */
function instanceValues({ definition, attachment }: Candidate, allowance: Allowance): Values {
  return (name) => {
    allowance.spend(10 + (name.length >> 2));
    const pointer = definition.templatePointers.get(name);
    return pointer ? valueAt(pointer, attachment, allowance) : childOf(attachment, name).value;
  };
}

function contextUriOf(candidate: Candidate, values: Values, allowance: Allowance): string {
  const { definition, instanceUri, hasFragments, contextPointer } = candidate;
  if (definition.anchor) return resolveUri(definition.anchor, candidate, values, allowance);
  if (!hasFragments || contextPointer === '') return instanceUri;
  allowance.spend(contextPointer.length);
  return resolveReference(instanceUri, asFragment(contextPointer));
}

function resolveUri(
  template: UriTemplate,
  candidate: Candidate,
  values: Values,
  allowance: Allowance,
): string {
  return [template, ...candidate.bases].reduceRight((baseUri, each) => {
    allowance.spend(50 + (baseUri.length >> 1));
    return resolveReference(baseUri, expand(each, values, allowance));
  }, candidate.instanceUri);
}

function targetWithInput(
  candidate: Candidate,
  prepopulated: JsonObject | undefined,
  given: unknown,
  allowance: Allowance,
): string {
  const { href, hrefSchema, templateRequired } = candidate.definition;
  if (!isObject(given)) throw invalidInput(candidate, 'hrefSchema', `must be an object, not ${found(given)}`);
  const members = Object.entries(given).filter(([, value]) => value !== undefined);
  if (hrefSchema === undefined && members.length > 0)
    throw invalidInput(candidate, 'hrefSchema', 'must be empty, since the link accepts no input');

  const input = { ...prepopulated, ...Object.fromEntries(members) };
  hrefSchema?.assert(input);
  const fromInstance = instanceValues(candidate, allowance);
  const values: Values = (name) => (Object.hasOwn(input, name) ? memberOf(input, name) : fromInstance(name));

  const missing = templateRequired.filter((name) => values(name) === undefined);
  if (missing.length > 0)
    throw invalidInput(candidate, 'templateRequired', `must have a value for ${list(missing, 'and')}`, {
      missing,
    });
  return resolveUri(href, candidate, values, allowance);
}

function invalidInput(
  { holder, definition }: Candidate,
  keyword: string,
  message: string,
  params = {},
): ValidationError {
  const path = `/${definition.index}/${keyword}`;
  return new ValidationError([
    {
      instanceLocation: '',
      keywordLocation: holder.keywordLocation + path,
      absoluteKeywordLocation: holder.absoluteKeywordLocation + path,
      keyword,
      params,
      message,
    },
  ]);
}
