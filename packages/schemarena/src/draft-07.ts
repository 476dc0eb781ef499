import { draft07 } from '@schemarena/dialects';
import { functionsFor, walkFor } from './functions.js';

export * from './common.js';

const standards = [draft07];

export const { compile, compileAsync, isValid, validate, assertValid } = functionsFor(standards);
export const walk = /* @__PURE__ */ walkFor(standards);
