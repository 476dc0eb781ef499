import { draft2020 } from '@schemarena/dialects';
import { functionsFor, walkFor } from './functions.js';

export { metaSchemaOf, standardVocabularies } from '@schemarena/dialects';
export * from './common.js';

const standards = [draft2020];

export const { compile, compileAsync, isValid, validate, assertValid } = functionsFor(standards);
export const walk = /* @__PURE__ */ walkFor(standards);
