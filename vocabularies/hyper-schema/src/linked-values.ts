import { keysInPointer, type Meter, metered } from '@schemarena/core';
import { LinkPrice } from '@schemarena/meter';
import { type Attachment, attachmentsIn, type Bases } from './attachments.js';
import { childOf, type Place, rootOf } from './place.js';
import { TextMap } from './text-map.js';
import type { Annotation } from './validator.js';

/** A value with all the `links` keywords that apply to it. */
export interface LinkedValue {
  readonly place: Place;
  readonly attachments: Attachment[];
}

interface Node extends LinkedValue {
  readonly children: Node[];
}

/** The values that have links, each before those inside it, and the items of an array in their order. */
export function linkedValues(
  annotations: readonly Annotation[],
  instance: unknown,
  meter: Meter,
): LinkedValue[] {
  const nodes = new TextMap<Node>();
  const root = nodes.set('', nodeFor(rootOf(instance)), meter);
  for (const attachment of attachmentsIn(annotations, meter))
    nodeAt(attachment.links.instanceLocation, nodes, meter).attachments.push(attachment);

  const found: LinkedValue[] = [];
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const { place, attachments, children } = node;
    if (attachments.length > 0) found.push({ place, attachments: distinct(attachments) });
    if (Array.isArray(place.value)) children.sort((a, b) => Number(a.place.key) - Number(b.place.key));
    for (const child of children.reverse()) pending.push(child);
  }
  return found;
}

function nodeFor(place: Place): Node {
  return { place, attachments: [], children: [] };
}

/** Goes up only as far as the first node that is there, so that a deep value costs no more than its pointer. */
function nodeAt(location: string, nodes: TextMap<Node>, meter: Meter): Node {
  const missing: string[] = [];
  let pointer = location;
  let node = nodes.get(pointer, meter);
  while (node === undefined) {
    missing.push(pointer);
    pointer = pointer.slice(0, Math.max(pointer.lastIndexOf('/'), 0));
    node = nodes.get(pointer, meter);
  }
  for (const each of metered(missing, meter, LinkPrice.Place).reverse()) {
    const step = each.slice(node.place.pointer.length);
    const [name] = keysInPointer(
      step.includes('~') ? metered(step, meter, LinkPrice.WrittenCharacter) : step,
    );
    const child = nodes.set(each, nodeFor(childOf(node.place, name, each)), meter);
    node.children.push(child);
    node = child;
  }
  return node;
}

/** Links form a set, though several references may lead to one schema. */
function distinct(attachments: Attachment[]): Attachment[] {
  // A copy has no spare capacity.
  if (attachments.length === 1) return attachments.slice();
  const seen = new Map<Bases, Set<Annotation>>();
  return attachments.filter(({ keyword, bases }) => {
    const keywords = seen.get(bases) ?? new Set();
    if (keywords.has(keyword)) return false;
    seen.set(bases, keywords.add(keyword));
    return true;
  });
}
