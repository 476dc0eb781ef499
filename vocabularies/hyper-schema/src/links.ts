import { isObject, type Meter, metered, SchemaError, show } from '@schemarena/core';
import { LinkLeeway, LinkPrice } from '@schemarena/meter';
import { Call } from './call.js';
import { Definitions } from './definition.js';
import type { Host } from './host.js';
import { type LinkLimits, withDefaultLimits } from './limits.js';
import type { Link } from './link.js';
import { LinkSchemas } from './link-schemas.js';
import { linkedValues } from './linked-values.js';
import { locate } from './pointer.js';
import { Resolver, type Source } from './resolution.js';
import { split } from './uri-reference.js';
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

const GROWTH = { valuesCovered: LinkLeeway.CoveredValues, stepsPerValue: LinkLeeway.FurtherValue };
const MANY_LINKS = 100_000;
const WITH_FRAGMENTS = /^\s*application\/schema(?:-instance)?\+json\s*(?:;|$)/i;

export function links(
  validator: Validator,
  data: unknown,
  options: LinkOptions,
  host: Host,
): Links<Validator> {
  if (typeof validator?.annotations !== 'function')
    throw new SchemaError(
      'invalid-option',
      `\`links\` needs a validator from \`compile\`, not ${show(validator)}`,
    );
  const instanceUri = options?.instanceUri;
  if (typeof instanceUri !== 'string' || split(instanceUri).scheme === '')
    throw new SchemaError(
      'invalid-option',
      `\`instanceUri\` must be a string that holds an absolute URI, not ${show(instanceUri)}`,
    );
  const hasFragments = WITH_FRAGMENTS.test(options.instanceMediaType ?? '');
  const limits = withDefaultLimits(options.limits);
  const open = (steps: number, input?: unknown, spare?: number): Call =>
    new Call(limits, host.meter({ steps, ...GROWTH }, input), spare);

  // The validator's own limits bound the search, and the size of what it finds.
  const search = open(Infinity);
  const values = linkedValues(host.chargedTo(validator, search).annotations(data), data, search);
  // A pass shares its leeway with the search, so that the two together end as soon as one call does.
  const leeway = Math.max(LinkLeeway.Pass - search.spent * LinkPrice.SearchedStep, 0);
  const earned = Math.min(values.length * LinkLeeway.LinkedValue, leeway);
  const openPass = (): Call => open(limits.steps + earned, data, leeway - earned);

  const schemas = new LinkSchemas(validator, host);
  const definitions = new Definitions(schemas);
  const callFor = (input: unknown): Call =>
    open(limits.steps + LinkLeeway.LinkedValue, input, LinkLeeway.Pass);
  const source: Source = { instanceUri, instanceBase: split(instanceUri), hasFragments, schemas, callFor };

  /** Each condition is tested before the work that it can save. */
  function* select(query: LinkQuery, call: Call): Generator<Link<Validator>, undefined> {
    const resolver = new Resolver(call);
    const wantedRel = query.rel?.toLowerCase();
    for (const { place: attachment, attachments } of values) {
      if (!allows(query.attachmentPointer, attachment.pointer, call)) continue;
      for (const { links: holder, keyword, bases: chain } of metered(
        attachments,
        call,
        LinkPrice.Candidate,
      )) {
        const bases = definitions.templatesOf(chain, call);
        for (const definition of metered(
          definitions.in(keyword, call.preparing),
          call,
          LinkPrice.Candidate,
        )) {
          const { anchorPointer, rels, lowerCaseRels } = definition;
          const contextPointer = anchorPointer ? locate(anchorPointer, attachment, call) : attachment.pointer;
          if (contextPointer === undefined || !allows(query.contextPointer, contextPointer, call)) continue;

          const candidate = { definition, holder, bases, attachment, contextPointer, source };
          for (let index = 0; index < rels.length; index++) {
            const link =
              allows(wantedRel, lowerCaseRels[index], call) && resolver.link(candidate, rels[index]);
            if (link) yield link;
          }
        }
      }
    }
  }

  return {
    *[Symbol.iterator]() {
      const call = openPass();
      yield* call.pausingAt(select({}, call));
    },
    find: (query) => select(readQuery(query), openPass()).next().value,
    findAll(query) {
      const call = openPass();
      return Array.from(select(readQuery(query), call), (link, index) => {
        if (link.hrefInputTemplates !== undefined || index >= MANY_LINKS) call.spend(LinkPrice.KeptLink);
        return link;
      });
    },
  };
}

function allows(wanted: string | undefined, actual: string, meter: Meter): boolean {
  meter.spend(LinkPrice.Candidate);
  if (wanted === undefined) return true;
  return wanted.length === actual.length && wanted === metered(actual, meter, LinkPrice.ComparedCharacter);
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
