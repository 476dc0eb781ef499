import { isObject, keysInPointer, printable } from 'schemarena/helpers';
import type { Alias, ParsedNode, Scalar, YAMLMap, YAMLSeq, Document as Yaml } from 'yaml';
import { Problem, type ProblemCode } from '../problem.js';
import { codePointName } from './code-point.js';
import type { Document, Reading, Spot } from './document.js';
import { defineMember, duplicateKey } from './members.js';
import { checkNumber } from './numbers.js';
import { yamlPackage } from './packages.js';
import type { Source, Span } from './source.js';

const JSON_TAGS = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|map|seq|merge|timestamp))$/;

/** Aliases may add this many values to a document, and one more for each of its characters. */
const ALIAS_ALLOWANCE = 1_000_000;
const CHARACTERS_PER_VALUE = 16;

const MERGE = Symbol('<<');

/** An anchor's value, and its size with all aliases written out. */
interface Anchored {
  value?: unknown;
  size?: number;
}

/**
 * A YAML document as a JSON value. The parser's own conversion gives dates, sets and infinities, makes strings of
 * any key, and limits aliases by their number instead of their size.
 */
export class YamlDocument implements Document {
  readonly value: unknown;
  readonly #root: ParsedNode;
  readonly #reading: Reading;
  readonly #statesVersion: boolean;
  readonly #anchors = new Map<string, Anchored>();
  /** For each object and array, where its children are written. */
  readonly #spots = new Map<unknown, Map<string, Spot>>();
  #size = 0;
  #allowance: number;

  constructor(
    yaml: Yaml.Parsed,
    readonly source: Source,
    reading: Reading,
  ) {
    this.#root = yaml.contents as ParsedNode;
    this.#reading = reading;
    this.#statesVersion = yaml.directives.yaml.explicit === true;
    this.#allowance = ALIAS_ALLOWANCE + yaml.range[1] - yaml.range[0];
    this.value = this.#convert(this.#root);
  }

  get line(): number {
    return this.source.placeOf(spanOf(this.#root)).line;
  }

  locate(pointers: readonly string[]): Spot[] {
    return pointers.map((pointer) => {
      let { value } = this;
      let spot: Spot = { value: spanOf(this.#root) };
      for (const key of keysInPointer(pointer)) {
        const child = this.#spots.get(value)?.get(key);
        if (child === undefined) break;
        spot = child;
        value = (value as Record<string, unknown>)[key];
      }
      return spot;
    });
  }

  #convert(node: ParsedNode): unknown {
    if (yamlPackage().isAlias(node)) return this.#follow(node);
    if (node.tag !== undefined && !JSON_TAGS.test(node.tag)) {
      const tag = printable(node.tag.replace('tag:yaml.org,2002:', '!!'), 60);
      throw this.#problem('not-json', `JSON has nothing like ${tag}; remove the tag`, node);
    }
    const anchored: Anchored = {};
    if (node.anchor !== undefined) this.#anchors.set(node.anchor, anchored);
    const sizeBefore = this.#size++;
    if (yamlPackage().isScalar(node)) anchored.value = this.#scalar(node);
    else anchored.value = yamlPackage().isMap(node) ? this.#object(node) : this.#array(node);
    anchored.size = this.#size - sizeBefore;
    return anchored.value;
  }

  #follow(alias: Alias.Parsed): unknown {
    const anchored = this.#anchors.get(alias.source);
    if (anchored === undefined) {
      const message = 'no anchor of this name comes before the alias; if it is text, put it in quotes';
      throw this.#problem('syntax', message, alias);
    }
    if (anchored.size === undefined)
      throw this.#problem(
        'not-json',
        'this alias is inside its own anchor, and JSON cannot contain itself',
        alias,
      );
    this.#size += anchored.size;
    this.#allowance -= anchored.size;
    if (this.#allowance < 0)
      throw this.#problem('limit', 'aliases blow this document up by more than a million values', alias);
    return anchored.value;
  }

  #scalar(node: Scalar.Parsed): unknown {
    const { value, source: written } = node;
    this.#size += Math.floor(written.length / CHARACTERS_PER_VALUE);
    if (typeof value === 'bigint' || typeof value === 'number') return this.#number(value, node);
    const doubt =
      node.type === 'PLAIN' &&
      written.includes('\u00a0') &&
      findNoBreakSpace(this.source, node.range[0], this.source.text.slice(node.range[0], node.range[1]));
    if (doubt) this.#reading.warn(doubt);
    // Dates and `<<` stay as they are written.
    return typeof value === 'boolean' || value === null ? value : written;
  }

  #number(value: number | bigint, node: Scalar.Parsed): number {
    const written = node.source;
    if (/\.(inf|nan)$/i.test(written) || Number.isNaN(value))
      throw this.#problem('not-json', `JSON has no ${written}; write null, or put it in quotes`, node);
    const number = Number(value);
    const decimal = Number.isFinite(number) && (typeof value === 'bigint' || node.format === 'TIME');
    checkNumber(decimal ? String(value) : written, number, this.source, spanOf(node), this.#reading);
    if (!this.#statesVersion && /^[-+]?0\d+$/.test(written) && Math.abs(number) > 7) {
      const message =
        `${printable(written, 60)} is read as the decimal ${number}, but YAML 1.1 takes a leading zero for octal; ` +
        'drop the zero, write 0o before octal digits, or put them in quotes';
      this.#reading.warn(this.#problem('ambiguous', message, node));
    }
    return number;
  }

  #array(node: YAMLSeq.Parsed): unknown[] {
    const array = node.items.map((item) => this.#convert(item));
    this.#spots.set(
      array,
      new Map(node.items.map((item, index) => [String(index), { value: spanOf(item) }])),
    );
    return array;
  }

  #object(node: YAMLMap.Parsed): object {
    const object = {};
    const spots = new Map<string, Spot>();
    const keyOffsets = new Map<string | symbol, number>();

    for (const { key: keyNode, value: valueNode } of node.items) {
      const keySpan = spanOf(keyNode);
      const key =
        yamlPackage().isScalar(keyNode) && typeof keyNode.value === 'symbol' ? MERGE : this.#key(keyNode);
      const earlier = keyOffsets.get(key);
      if (earlier !== undefined) {
        if (key === MERGE)
          throw this.#problem(
            'duplicate-key',
            'a mapping has one merge key; write <<: [*first, *second]',
            keyNode,
          );
        throw duplicateKey(key, this.source, earlier, keySpan.start, keySpan.end - keySpan.start);
      }
      keyOffsets.set(key, keySpan.start);

      const value = valueNode === null ? null : this.#convert(valueNode);
      if (key === MERGE) this.#merge(value, object, spots, keyNode);
      else {
        defineMember(object, key, value);
        spots.set(key, {
          key: keySpan,
          value: standsApart(valueNode) ? keySpan : spanOf(valueNode as ParsedNode),
        });
      }
    }
    this.#spots.set(object, spots);
    return object;
  }

  /** A mapping's own keys win over merged ones, and earlier merged ones over later. */
  #merge(value: unknown, object: object, spots: Map<string, Spot>, keyNode: ParsedNode): void {
    for (const merged of Array.isArray(value) ? value : [value]) {
      if (!isObject(merged))
        throw this.#problem(
          'syntax',
          'a merge key takes a mapping or a list of them; quote "<<" to use it as a name',
          keyNode,
        );
      for (const [key, spot] of this.#spots.get(merged) ?? []) {
        if (spots.has(key)) continue;
        defineMember(object, key, merged[key]);
        spots.set(key, spot);
      }
    }
  }

  #key(node: ParsedNode): string {
    const key = this.#convert(node);
    const isPlain = yamlPackage().isScalar(node) && node.type === 'PLAIN';
    if (typeof key === 'string') {
      const [invisible] = (isPlain && /^[\p{Zs}\u200b\ufeff]/u.exec(key)) || [];
      if (invisible === undefined) return key;
      const message = `this key starts with the invisible character ${codePointName(invisible)}; indent with plain spaces, or put the key in quotes`;
      throw this.#problem('ambiguous', message, node);
    }
    // As in `200:`, the name is the same whether it is taken from the text or from the value.
    if (isPlain && node.source === String(key)) return node.source;
    const kind = typeof key === 'object' && key !== null ? 'a collection' : String(key);
    throw this.#problem(
      'not-json',
      `YAML reads this key as ${kind}, and JSON needs a string; put it in quotes`,
      node,
    );
  }

  #problem(code: ProblemCode, message: string, node: ParsedNode): Problem {
    return new Problem(code, message, this.source.placeOf(spanOf(node)));
  }
}

/** In the text at `offset`, a no-break space where syntax has a space, as pasting from a web page leaves. */
export function findNoBreakSpace(source: Source, offset: number, text: string): Problem | undefined {
  const index = text.search(/\u00a0(?<=:.|^ *-.)/);
  if (index < 0) return undefined;
  const message =
    'YAML takes this no-break space (U+00A0) for text; write a plain space, or put the text in quotes';
  return new Problem('ambiguous', message, source.placeAt(offset + index));
}

function spanOf({ range: [start, end] }: ParsedNode): Span {
  return { start, end };
}

/** Whether a property's value has nothing on its key's line to point at: it is empty, or a block below. */
function standsApart(node: ParsedNode | null): boolean {
  if (node === null || node.range[0] === node.range[1]) return true;
  return !yamlPackage().isAlias(node) && !yamlPackage().isScalar(node) && !node.flow;
}
