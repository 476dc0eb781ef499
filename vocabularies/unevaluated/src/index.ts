export * from './unevaluated-items.js';
export * from './unevaluated-properties.js';
export * from './vocabulary.js';
