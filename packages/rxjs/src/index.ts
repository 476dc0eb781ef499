export { DataValidator } from './data-validator.js';
export { discriminate, type Groups, validate } from './operators.js';
export type { ValidationProvider } from './provider.js';
