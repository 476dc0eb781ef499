export * from './keywords.js';
export * from './vocabulary.js';
