export type { Host } from './host.js';
export type { Link } from './link.js';
export { type LinkOptions, type LinkQuery, type Links, links } from './links.js';
export { hyperSchema } from './vocabulary.js';
