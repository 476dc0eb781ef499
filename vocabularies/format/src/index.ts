export * from './format.js';
export * from './formats/sets.js';
export * from './vocabulary.js';
