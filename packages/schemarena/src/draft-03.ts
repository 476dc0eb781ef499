import { draft03 } from '@schemarena/dialects';
import { functionsFor, walkFor } from './functions.js';

export * from './common.js';

const standards = [draft03];

export const { compile, compileAsync, isValid, validate, assertValid } = functionsFor(standards);
export const walk = /* @__PURE__ */ walkFor(standards);
