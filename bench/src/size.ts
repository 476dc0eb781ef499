// What each validator adds to a browser's download.

import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { markdownTable } from './markdown.js';

const IMPORTS: Readonly<Record<string, string>> = {
  'schemarena/draft-2020-12': 'compile',
  schemarena: 'compile',
  'ajv/dist/2020.js': 'Ajv2020',
  'ata-validator': 'Validator',
  '@cfworker/json-schema': 'Validator',
};

const resolveDir = fileURLToPath(new URL('.', import.meta.url));
const rows: string[][] = [];
for (const [entry, name] of Object.entries(IMPORTS)) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from '${entry}';`, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  rows.push([`\`${name}\` from \`${entry}\``, `${(bytes / 1000).toFixed(1)} KB`]);
}
console.log(markdownTable(['Import', 'Minified and gzipped'], rows));
