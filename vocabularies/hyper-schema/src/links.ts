import { isObject, SchemaError, show } from '@schemarena/core';
import { Allowance, type LinkLimits, withDefaultLimits } from './allowance.js';
import { linkedValues } from './attachments.js';
import { Definitions } from './definition.js';
import type { Link } from './link.js';
import { locate } from './pointer.js';
import { resolveLink } from './resolution.js';
import { hasScheme } from './uri-reference.js';
import type { Validator } from './validator.js';

/** What `links` needs to know about the instance. */
export interface LinkOptions {
  /** The absolute URI that the instance came from: the first base URI, and the default context. */
  readonly instanceUri: string;
  /** Under `application/schema-instance+json` or `application/schema+json`, context URIs have fragments. */
  readonly instanceMediaType?: string;
  readonly limits?: Partial<LinkLimits>;
}

/** A link must match every field that is given. */
export interface LinkQuery {
  /** Compared without regard to case. */
  readonly rel?: string;
  readonly contextPointer?: string;
  readonly attachmentPointer?: string;
}

/** The links of an instance. Each is built when it is asked for, on every pass anew. */
export interface Links<Validator> extends Iterable<Link<Validator>> {
  /** The first link that matches. A string is a relation type. */
  readonly find: (query: string | LinkQuery) => Link<Validator> | undefined;
  /** Every link that matches. A string is a relation type. */
  readonly findAll: (query: string | LinkQuery) => Link<Validator>[];
}

const WITH_FRAGMENTS = /^\s*application\/schema(?:-instance)?\+json\s*(?:;|$)/i;

export function links(validator: Validator, data: unknown, options: LinkOptions): Links<Validator> {
  if (typeof validator?.annotations !== 'function')
    throw new SchemaError(
      'invalid-option',
      `\`links\` needs a validator from \`compile\`, not ${show(validator)}`,
    );
  const instanceUri = options?.instanceUri;
  if (typeof instanceUri !== 'string' || !hasScheme(instanceUri))
    throw new SchemaError(
      'invalid-option',
      `\`instanceUri\` must be a string that holds an absolute URI, not ${show(instanceUri)}`,
    );
  const hasFragments = WITH_FRAGMENTS.test(options.instanceMediaType ?? '');
  const limits = withDefaultLimits(options.limits);
  const values = linkedValues(validator.annotations(data), data);
  const definitions = new Definitions(validator);

  /** Each condition is tested before the work that it can save. */
  function* select(query: LinkQuery): Generator<Link<Validator>, undefined> {
    const allowance = new Allowance(limits, values.length);
    const wantedRel = query.rel?.toLowerCase();
    for (const { place: attachment, attachments } of values) {
      if (!allows(query.attachmentPointer, attachment.pointer)) continue;
      for (const { links: holder, bases: chain } of attachments) {
        const bases = definitions.templatesOf(chain, allowance);
        for (const definition of definitions.in(holder, allowance)) {
          const { anchorPointer, rels } = definition;
          allowance.spend(5);
          const contextPointer = (anchorPointer ? locate(anchorPointer, attachment, allowance) : attachment)
            ?.pointer;
          if (contextPointer === undefined || !allows(query.contextPointer, contextPointer)) continue;

          const candidate = {
            definition,
            holder,
            bases,
            attachment,
            contextPointer,
            instanceUri,
            hasFragments,
          };
          for (const rel of rels) {
            allowance.spend(5 + (rel.length >> 2));
            const link = allows(wantedRel, rel.toLowerCase()) && resolveLink(candidate, rel, allowance);
            if (link) yield link;
          }
        }
      }
    }
  }

  return {
    [Symbol.iterator]: () => select({}),
    find: (query) => select(readQuery(query)).next().value,
    findAll: (query) => [...select(readQuery(query))],
  };
}

function allows(wanted: string | undefined, actual: string): boolean {
  return wanted === undefined || wanted === actual;
}

function readQuery(query: unknown): LinkQuery {
  if (typeof query === 'string') return { rel: query };
  const isCondition = ([name, value]: [string, unknown]): boolean =>
    ['rel', 'contextPointer', 'attachmentPointer'].includes(name) &&
    (value === undefined || typeof value === 'string');
  if (isObject(query) && Object.entries(query).every(isCondition)) return query;
  throw new SchemaError(
    'invalid-option',
    `a query must be a relation type, or have only the strings \`rel\`, \`contextPointer\` and \`attachmentPointer\`, not ${show(query)}`,
  );
}
