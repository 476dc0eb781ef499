export * from './account.js';
export * from './meter.js';
export * from './prices/core.js';
export * from './prices/formats.js';
export * from './prices/forms.js';
export * from './prices/links.js';
export * from './prices/memory.js';
export * from './prices/patterns.js';
