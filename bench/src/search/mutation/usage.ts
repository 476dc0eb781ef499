// Mutations of sizes, methods and options.

import { sizesInUse } from '../inputs/candidate.js';
import { DIALECTS } from '../inputs/seeds.js';
import { METHOD_NAMES } from '../trial/methods.js';
import type { Settings } from '../trial/trial.js';
import type { Mutation } from './draft.js';

const SETTINGS: { readonly [Name in keyof Settings]-?: readonly Settings[Name][] } = {
  defaultDialect: Object.values(DIALECTS),
  formats: ['assert', 'annotate', 'all'],
  content: ['assert', 'annotate'],
  strict: [true, false],
  maxErrors: [1, 1_000],
  baseUri: ['https://example.com/foo/bar', `https://example.com/${'a/'.repeat(100)}`, 'urn:foo'],
  retrieve: [true],
  extended: [true],
};

export const resize: Mutation = ({ candidate }, random) => {
  const name = random.pick(sizesInUse(candidate));
  if (name !== undefined)
    candidate.sizes[name] = Math.ceil(candidate.sizes[name] * random.pick([0.1, 0.5, 1.5, 2, 4, 10]));
};

export const changeMethods: Mutation = ({ candidate }, random) => {
  const before = random.chance(0.15) ? candidate.methods.slice(-2) : [];
  candidate.methods = [...before, random.pick(METHOD_NAMES)];
  if (candidate.methods.some((method) => method.startsWith('links'))) candidate.settings.extended = true;
  const definition = random.pick(Object.keys(candidate.definitions));
  if (candidate.methods.includes('subschema') && definition !== undefined)
    candidate.reference = `#/$defs/${definition.replace(/^@n\d+ /, '')}`;
};

export const changeSetting: Mutation = ({ candidate }, random) => {
  const [name, values] = random.pick(Object.entries(SETTINGS));
  Object.assign(candidate.settings, { [name]: random.pick<unknown>([undefined, ...values]) });
};
