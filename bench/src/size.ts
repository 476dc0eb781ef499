// What each validator adds to a browser's download.

import { fileURLToPath } from 'node:url';
import { measureBundle } from './bundle.js';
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
  const { bytes } = await measureBundle(name, entry, resolveDir);
  rows.push([`\`${name}\` from \`${entry}\``, `${(bytes / 1000).toFixed(1)} KB`]);
}
console.log(markdownTable(['Import', 'Minified and gzipped'], rows));
