import { draft03, draft04, draft06, draft07, draft2019, draft2020, v1 } from '@schemarena/dialects';
import { functionsFor, walkFor } from './functions.js';

export { metaSchemaOf, standardVocabularies } from '@schemarena/dialects';
export * from './common.js';

const standards = [draft2020, draft03, draft04, draft06, draft07, draft2019, v1];

export const { compile, compileAsync, isValid, validate, assertValid } = functionsFor(standards);
export const walk = /* @__PURE__ */ walkFor(standards);
