// Most runs need none of these, and loading them takes longer than judging a small file. They are required and
// not imported, since a schema's references are read in the middle of a synchronous compilation.

import { createRequire } from 'node:module';

function lazily<Module>(name: string): () => Module {
  let module: Module | undefined;
  return () => (module ??= createRequire(import.meta.url)(name) as Module);
}

export const yamlPackage = lazily<typeof import('yaml')>('yaml');
export const jsoncPackage = lazily<typeof import('jsonc-parser')>('jsonc-parser');
export const globPackage = lazily<typeof import('tinyglobby')>('tinyglobby');
export const v8Module = lazily<typeof import('node:v8')>('node:v8');
