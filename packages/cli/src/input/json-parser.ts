import { Problem } from '../problem.js';
import type { Reading, Syntax } from './document.js';
import { explainJsonFault } from './json-faults.js';
import { defineMember, duplicateKey } from './members.js';
import { checkNumber } from './numbers.js';
import { jsoncPackage } from './packages.js';
import type { Source } from './source.js';

/** jsonc-parser recurses, and this much fits on the stack with room to spare. */
const MAX_DEPTH = 1000;

interface OpenContainer {
  readonly value: object;
  /** The offset of each key so far. Absent for an array. */
  readonly keys?: Map<string, number>;
  key: string;
}

/** Reads JSON that `JSON.parse` refuses or would misread, or else names its first fault. */
export function parseCarefully(source: Source, syntax: Syntax, reading: Reading): unknown {
  const top: unknown[] = [];
  const open: OpenContainer[] = [{ value: top, key: '' }];

  function add(child: unknown): void {
    const { value, key } = open[open.length - 1];
    if (Array.isArray(value)) value.push(child);
    else defineMember(value, key, child);
  }

  function begin(container: OpenContainer, offset: number): void {
    if (open.length > MAX_DEPTH) {
      const message = `is nested more than ${MAX_DEPTH} deep, where only faultless JSON without comments can be read`;
      throw new Problem('limit', message, source.placeAt(offset));
    }
    add(container.value);
    open.push(container);
  }

  const { printParseErrorCode, visit } = jsoncPackage();
  const isLenient = syntax === 'jsonc' || reading.comments;
  visit(
    source.text,
    {
      onArrayBegin: (offset) => begin({ value: [], key: '' }, offset),
      onObjectBegin: (offset) => begin({ value: {}, keys: new Map(), key: '' }, offset),
      onArrayEnd: () => open.pop(),
      onObjectEnd: () => open.pop(),
      onObjectProperty(key, offset, length) {
        const object = open[open.length - 1];
        const earlier = object.keys?.get(key);
        if (earlier !== undefined) throw duplicateKey(key, source, earlier, offset, length);
        object.keys?.set(key, offset);
        object.key = key;
      },
      onLiteralValue(value: unknown, start, length) {
        const end = start + length;
        if (typeof value === 'number')
          checkNumber(source.text.slice(start, end), value, source, { start, end }, reading);
        add(value);
      },
      onError(code, start, length) {
        throw explainJsonFault(
          printParseErrorCode(code),
          source,
          { start, end: start + length },
          syntax,
          reading,
        );
      },
    },
    { disallowComments: !isLenient, allowTrailingComma: isLenient },
  );
  return top[0];
}
