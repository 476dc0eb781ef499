import { keysInPointer } from '@schemarena/core';
import { childOf, type Place, rootOf } from './place.js';
import type { Annotation } from './validator.js';

/** The `base` keywords in force, the nearest first. Equal chains are one object. */
export interface Bases {
  readonly nearest?: Annotation;
  readonly outer?: Bases;
  readonly inner: Map<unknown, Bases>;
}

/** A `links` keyword that applies to a value. */
export interface Attachment {
  readonly links: Annotation;
  readonly bases: Bases;
}

/** A value with all the `links` keywords that apply to it. */
export interface LinkedValue {
  readonly place: Place;
  readonly attachments: Attachment[];
}

interface Node extends LinkedValue {
  children?: Map<string, Node>;
}

/** The values that have links, each before those inside it, and the items of an array in their order. */
export function linkedValues(annotations: readonly Annotation[], instance: unknown): LinkedValue[] {
  const root: Node = { place: rootOf(instance), attachments: [] };
  for (const attachment of attachmentsIn(annotations))
    keysInPointer(attachment.links.instanceLocation).reduce(childNode, root).attachments.push(attachment);

  const found: LinkedValue[] = [];
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const { place, attachments } = node;
    if (attachments.length > 0) found.push({ place, attachments: distinct(attachments) });
    const children = [...(node.children?.values() ?? [])];
    if (Array.isArray(place.value)) children.sort((a, b) => Number(a.place.key) - Number(b.place.key));
    for (const child of children.reverse()) pending.push(child);
  }
  return found;
}

function childNode(parent: Node, key: string): Node {
  parent.children ??= new Map();
  const child = parent.children.get(key) ?? { place: childOf(parent.place, key), attachments: [] };
  parent.children.set(key, child);
  return child;
}

/** Links form a set, though several references may lead to one schema. */
function distinct(attachments: Attachment[]): Attachment[] {
  if (attachments.length === 1) return attachments;
  const seen = new Map<Bases, Set<string>>();
  return attachments.filter(({ links: { absoluteKeywordLocation }, bases }) => {
    const locations = seen.get(bases) ?? new Set();
    if (locations.has(absoluteKeywordLocation)) return false;
    seen.set(bases, locations.add(absoluteKeywordLocation));
    return true;
  });
}

function* attachmentsIn(annotations: readonly Annotation[]): Generator<Attachment> {
  const none: Bases = { inner: new Map() };
  const scopes: { base: Annotation; bases: Bases }[] = [];

  for (const annotation of basesFirst(annotations)) {
    while (scopes.length > 0 && !governs(scopes[scopes.length - 1].base, annotation)) scopes.pop();
    const outer = scopes.at(-1)?.bases ?? none;
    if (annotation.keyword === 'links') {
      yield { links: annotation, bases: outer };
      continue;
    }
    const bases = outer.inner.get(annotation.value) ?? { nearest: annotation, outer, inner: new Map() };
    outer.inner.set(annotation.value, bases);
    scopes.push({ base: annotation, bases });
  }
}

/** The annotations of this vocabulary, with each `base` before the `links` beside it. */
function basesFirst(annotations: readonly Annotation[]): Annotation[] {
  const ordered: Annotation[] = [];
  for (const annotation of annotations) {
    if (annotation.keyword === 'links') ordered.push(annotation);
    if (annotation.keyword !== 'base') continue;
    const last = ordered.at(-1);
    const isBeside = last?.keyword === 'links' && governs(annotation, last);
    ordered.splice(isBeside ? -1 : ordered.length, 0, annotation);
  }
  return ordered;
}

/** Whether an annotation was made while the schema that holds `base` was being applied. */
function governs(base: Annotation, { keywordLocation, instanceLocation }: Annotation): boolean {
  return (
    keywordLocation.startsWith(base.keywordLocation.slice(0, -'base'.length)) &&
    `${instanceLocation}/`.startsWith(`${base.instanceLocation}/`)
  );
}
