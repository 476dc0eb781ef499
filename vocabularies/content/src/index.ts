export * from './content-encoding.js';
export * from './content-media-type.js';
export * from './content-schema.js';
export { isBase64 } from './decode.js';
export * from './vocabulary.js';
