import { draft04 } from '@schemarena/dialects';
import { functionsFor, walkFor } from './functions.js';

export * from './common.js';

const standards = [draft04];

export const { compile, compileAsync, isValid, validate, assertValid } = functionsFor(standards);
export const walk = /* @__PURE__ */ walkFor(standards);
