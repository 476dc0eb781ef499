export * from './content-encoding.js';
export * from './content-media-type.js';
export * from './content-schema.js';
export * from './vocabulary.js';
