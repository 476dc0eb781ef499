import { draft06 } from '@schemarena/dialects';
import { functionsFor, walkFor } from './functions.js';

export * from './common.js';

const standards = [draft06];

export const { compile, compileAsync, isValid, validate, assertValid } = functionsFor(standards);
export const walk = /* @__PURE__ */ walkFor(standards);
