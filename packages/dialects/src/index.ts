export { draft03 } from './draft-03.js';
export { draft04 } from './draft-04.js';
export { draft06 } from './draft-06.js';
export { draft07 } from './draft-07.js';
export { draft2019 } from './draft-2019-09.js';
export { draft2020, metaSchemaOf, standardVocabularies } from './draft-2020-12.js';
export { v1 } from './v1.js';
