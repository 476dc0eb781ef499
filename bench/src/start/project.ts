import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  type: 'object',
  required: ['id', 'currency', 'lines'],
  additionalProperties: false,
  properties: {
    id: { type: 'string', pattern: '^[A-Z]{2}-\\d+$' },
    currency: { enum: ['EUR', 'USD'] },
    note: { type: 'string', maxLength: 200 },
    lines: { type: 'array', minItems: 1, items: { $ref: '#/definitions/line' } },
  },
  definitions: {
    line: {
      type: 'object',
      required: ['product', 'quantity'],
      properties: { product: { type: 'string' }, quantity: { type: 'integer', minimum: 1 } },
    },
  },
};
const DATA = { id: 'AB-12', currency: 'EUR', lines: [{ product: 'tea', quantity: 2 }] };

/** A program that loads one export. Its `verdict` is an expression over that, `schema` and `data`. */
export interface Program {
  readonly name: string;
  readonly from: string;
  readonly verdict: string;
}

/** A user's project in a temporary folder, with a small schema, a valid document and the validators installed. */
export class Project {
  readonly folder = mkdtempSync(join(tmpdir(), 'schemarena-start-'));
  #scripts = 0;

  constructor() {
    writeFileSync(join(this.folder, 'schema.json'), JSON.stringify(SCHEMA));
    writeFileSync(join(this.folder, 'data.json'), JSON.stringify(DATA));
    const modules = join(this.folder, 'node_modules');
    mkdirSync(modules);
    symlinkSync(ROOT, join(modules, 'schemarena'), 'junction');
    for (const name of ['ajv', 'ajv-cli'])
      symlinkSync(join(ROOT, 'node_modules', name), join(modules, name), 'junction');
  }

  /** Writes a script that fails unless the verdict is right, and gives its path. Without a program it is empty. */
  script(loader: 'import' | 'require', program?: Program): string {
    const path = join(this.folder, `${++this.#scripts}.${loader === 'import' ? 'mjs' : 'cjs'}`);
    writeFileSync(path, program === undefined ? '' : textOf(program, loader));
    return path;
  }

  /** The script behind a package's command. */
  command(packageName: string, name: string): string {
    const home = join(this.folder, 'node_modules', packageName);
    return join(home, JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')).bin[name]);
  }
}

function textOf({ name, from, verdict }: Program, loader: 'import' | 'require'): string {
  return [
    loader === 'import' ? `import { ${name} } from '${from}';` : `const { ${name} } = require('${from}');`,
    `const schema = ${JSON.stringify(SCHEMA)};`,
    `const data = ${JSON.stringify(DATA)};`,
    `if (${verdict} !== true) throw new Error('the verdict is wrong');`,
  ].join('\n');
}
