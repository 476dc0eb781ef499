import { type Meter, metered } from '@schemarena/core';
import { LinkPrice } from '@schemarena/meter';
import { TextMap } from './text-map.js';
import type { Annotation } from './validator.js';

/** The `base` keywords in force, the nearest first. Equal chains are one object. */
export interface Bases {
  /** As it was first met. Each text has one. */
  readonly nearest?: Annotation;
  readonly outer?: Bases;
  inner?: Map<Annotation, Bases>;
}

/** A `links` keyword that applies to a value. */
export interface Attachment {
  readonly links: Annotation;
  /** The same keyword as it was first met, which stands for it wherever it applies. */
  readonly keyword: Annotation;
  readonly bases: Bases;
}

export function* attachmentsIn(annotations: readonly Annotation[], meter: Meter): Generator<Attachment> {
  const none: Bases = {};
  const scopes: { base: Annotation; bases: Bases }[] = [];
  const byLocation = new TextMap<Annotation>();
  const byText = new TextMap<Annotation>();
  const first = (known: TextMap<Annotation>, key: string, annotation: Annotation): Annotation =>
    known.get(key, meter) ?? known.set(key, annotation, meter);

  for (const annotation of basesFirst(annotations, meter)) {
    const { keyword, absoluteKeywordLocation, value } = annotation;
    while (scopes.length > 0 && !governs(scopes[scopes.length - 1].base, annotation)) scopes.pop();
    const outer = scopes.at(-1)?.bases ?? none;
    if (keyword === 'links') {
      yield {
        links: annotation,
        keyword: first(byLocation, absoluteKeywordLocation, annotation),
        bases: outer,
      };
      continue;
    }
    const nearest =
      typeof value === 'string'
        ? first(byText, value, annotation)
        : first(byLocation, absoluteKeywordLocation, annotation);
    outer.inner ??= new Map();
    const bases = outer.inner.get(nearest) ?? { nearest, outer };
    outer.inner.set(nearest, bases);
    scopes.push({ base: annotation, bases });
  }
}

/** The annotations of this vocabulary, with each `base` before the `links` beside it. */
function basesFirst(annotations: readonly Annotation[], meter: Meter): Annotation[] {
  const ordered: Annotation[] = [];
  for (const annotation of metered(annotations, meter)) {
    const { keyword, keywordLocation, instanceLocation } = annotation;
    if (keyword !== 'links' && keyword !== 'base') continue;
    const characters = keywordLocation.length + instanceLocation.length;
    meter.spend(LinkPrice.Annotation + Math.ceil(characters * LinkPrice.LocationCharacter));
    const last = ordered.at(-1);
    if (keyword === 'base' && last?.keyword === 'links' && governs(annotation, last))
      ordered.splice(-1, 0, annotation);
    else ordered.push(annotation);
  }
  return ordered;
}

/** Whether an annotation was made while the schema that holds `base` was being applied. */
function governs(base: Annotation, { keywordLocation, instanceLocation }: Annotation): boolean {
  return (
    beginsWith(keywordLocation, base.keywordLocation.slice(0, -'base'.length)) &&
    beginsWith(instanceLocation, base.instanceLocation) &&
    (instanceLocation[base.instanceLocation.length] ?? '/') === '/'
  );
}

/** V8 compares whole strings many times faster than it runs `startsWith`. */
function beginsWith(text: string, start: string): boolean {
  return text.slice(0, start.length) === start;
}
