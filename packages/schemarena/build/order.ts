import MagicString from 'magic-string';
import type { Plugin } from 'rolldown';
import { compiled } from './compiled.js';
import { ENTRIES } from './entries.js';

/** These come first, each after what it imports. Any order is correct: `npm run bench:size` tells which is better. */
const FIRST = [
  'vocabularies/format/src/formats/idna/tables.ts',
  'packages/core/src/registry/uri.ts',
  'packages/regex/src/analysis.ts',
  'packages/core/src/compiler/keyword-compiler.ts',
  'vocabularies/content/src/decode.ts',
  'packages/core/src/report/output-size.ts',
  'packages/core/src/evaluator/evaluated.ts',
  'packages/core/src/json/length.ts',
  'packages/core/src/registry/catalog.ts',
  'packages/core/src/compiler/compiler.ts',
  'packages/core/src/outline/drawing.ts',
  'packages/core/src/optimiser/fusion.ts',
  'packages/core/src/evaluator/application.ts',
  'packages/core/src/compilation.ts',
  'packages/schemarena/src/validator.ts',
  'packages/dialects/src/spellings.ts',
];

/** Puts modules with like words near each other, since gzip looks back only 32 KB. */
export function moduleOrder(): Plugin {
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
