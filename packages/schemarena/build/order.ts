import { existsSync } from 'node:fs';
import MagicString from 'magic-string';
import type { Plugin } from 'rolldown';
import { compiled } from './compiled.js';
import { ENTRIES } from './entries.js';

/** These come first, each after what it imports. Any order is correct: `npm run bench:size` tells which is better. */
const FIRST = [
  'vocabularies/format/src/formats/idna/u-label.ts',
  'packages/core/src/registry/uri.ts',
  'packages/core/src/report/output-size.ts',
  'packages/core/src/json/native-key.ts',
  'packages/regex/src/parser.ts',
  'vocabularies/content/src/decode.ts',
  'packages/core/src/json/length.ts',
  'packages/regex/src/linear-matcher.ts',
  'packages/core/src/json/fingerprint.ts',
  'vocabularies/format/src/formats/numbers.ts',
  'packages/core/src/optimiser/name-table.ts',
  'vocabularies/format/src/formats/idna/bidi.ts',
  'packages/core/src/registry/catalog.ts',
  'packages/core/src/compiler/keyword-compiler.ts',
  'packages/core/src/compiler/retrieval.ts',
  'packages/core/src/optimiser/shape.ts',
  'packages/core/src/compilation.ts',
  'packages/schemarena/src/restate.ts',
  'packages/schemarena/src/functions.ts',
  'packages/dialects/src/spellings.ts',
  'vocabularies/unevaluated/src/unevaluated-properties.ts',
];

/** Puts modules with like words near each other, since gzip looks back only 32 KB. */
export function moduleOrder(): Plugin {
  const gone = FIRST.find((source) => !existsSync(source));
  if (gone !== undefined) throw new Error(`${gone} is gone; rename or remove it in build/order.ts`);
  const imports = FIRST.map((source) => `import ${JSON.stringify(compiled(source))};`).join('');
  return {
    name: 'module-order',
    transform(code, path) {
      if (path !== compiled(ENTRIES.index)) return undefined;
      const text = new MagicString(code).prepend(imports);
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
    },
  };
}
