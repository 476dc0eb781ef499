import { v1 } from '@schemarena/dialects';
import { functionsFor } from './functions.js';

export * from './common.js';

export const { compile, compileAsync, isValid, validate, assertValid, walk } = functionsFor([v1]);
