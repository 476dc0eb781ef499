import { type JsonObject, type Meter, memberOf, SchemaError, splitFragment } from '@schemarena/core';
import type { Bases } from './attachments.js';
import { type Description, readDescriptions } from './description.js';
import { SCHEMA_FIELDS } from './fields.js';
import { type Refuse, readTemplate, type UriTemplate } from './uri-template.js';
import { type Annotation, lazyValidator, type Validator } from './validator.js';

/** A link description in its place in a compiled schema: all that its links have in common. */
export interface Definition extends Description {
  /** Its position in its `links` keyword. */
  readonly index: number;
  readonly hrefSchema: Validator | undefined;
  /** What each of its links carries besides URIs and pointers. */
  readonly fields: JsonObject;
  readonly fieldCount: number;
}

/** The keywords that URIs are built from, and the names in the output that no description may supply. */
const WITHHELD = new Set([
  ...['rel', 'href', 'anchor', 'anchorPointer', 'templatePointers', 'templateRequired'],
  ...['contextUri', 'contextPointer', 'targetUri', 'attachmentPointer'],
  ...['hrefInputTemplates', 'hrefPrepopulatedInput', 'complete'],
]);

/** The fields that are promised to be strings. Only `strict` refuses another value, so here it is left out. */
const TEXT_FIELDS = new Set([
  ...['title', 'description', 'targetMediaType', 'submissionMediaType'],
  ...['mediaType', 'submissionEncType'],
]);

/** Reads each `links` and `base` keyword once, when a link first needs it. */
export class Definitions {
  readonly #validator: Validator;
  readonly #links = new Map<string, Definition[]>();
  readonly #bases = new Map<unknown, UriTemplate>();

  constructor(validator: Validator) {
    this.#validator = validator;
  }

  in(links: Annotation, meter: Meter): Definition[] {
    const uri = links.absoluteKeywordLocation;
    let definitions = this.#links.get(uri);
    if (definitions === undefined) {
      definitions = readDescriptions(links.value, refusing(links), meter).map((description, index) => {
        const fields = this.#fieldsOf(description.written, `${uri}/${index}`, meter);
        const hrefSchema = fields.hrefSchema as Validator | undefined;
        return { ...description, index, hrefSchema, fields, fieldCount: Object.keys(fields).length };
      });
      this.#links.set(uri, definitions);
    }
    return definitions;
  }

  /** The nearest first. */
  templatesOf(bases: Bases, meter: Meter): UriTemplate[] {
    const templates: UriTemplate[] = [];
    for (let { nearest, outer } = bases; nearest && outer; { nearest, outer } = outer) {
      meter.spend(5);
      const template = this.#bases.get(nearest.value) ?? readTemplate(nearest.value, refusing(nearest));
      this.#bases.set(nearest.value, template);
      templates.push(template);
    }
    return templates;
  }

  #fieldsOf(written: JsonObject, uri: string, meter: Meter): JsonObject {
    const entries = Object.entries(written);
    meter.spend(200 + 10 * entries.length);
    const fields = Object.fromEntries(
      entries.filter(([name, value]) =>
        TEXT_FIELDS.has(name) ? typeof value === 'string' : value !== undefined && !WITHHELD.has(name),
      ),
    );
    // It means the same as none.
    if (fields.hrefSchema === false) delete fields.hrefSchema;
    for (const name of SCHEMA_FIELDS) {
      const schema = memberOf(fields, name);
      if (schema !== undefined) fields[name] = lazyValidator(this.#validator, `${uri}/${name}`, schema);
    }
    // The second names are those of draft 6.
    fields.targetMediaType ??= fields.mediaType ?? 'application/json';
    fields.submissionMediaType ??= fields.submissionEncType ?? 'application/json';
    return fields;
  }
}

function refusing({ absoluteKeywordLocation }: Annotation): Refuse {
  return (problem) => {
    throw new SchemaError('invalid-schema', problem, {
      location: splitFragment(absoluteKeywordLocation).join('#'),
    });
  };
}
