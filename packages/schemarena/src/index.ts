import { draft03, draft04, draft06, draft07, draft2019, draft2020, v1 } from '@schemarena/dialects';
import { functionsFor } from './functions.js';

export { metaSchemaOf, standardVocabularies } from '@schemarena/dialects';
export * from './common.js';

export const { compile, compileAsync, isValid, validate, assertValid, walk } = functionsFor([
  draft2020,
  draft03,
  draft04,
  draft06,
  draft07,
  draft2019,
  v1,
]);
