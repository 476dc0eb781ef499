import { draft2020 } from '@schemarena/dialects';
import { functionsFor } from './functions.js';

export { metaSchemaOf, standardVocabularies } from '@schemarena/dialects';
export * from './common.js';

export const { compile, compileAsync, isValid, validate, assertValid, walk } = functionsFor([draft2020]);
