// Mutations that put a schema under an applicator, and its instance where that leads.

import { rootOf } from '../inputs/candidate.js';
import { type Members, nest, type Recipe, repeat } from '../inputs/recipe.js';
import { SEEDS } from '../inputs/seeds.js';
import type { Random } from '../random.js';
import { type Draft, isPlain, isSchema, type Mutation, SCHEMA_PARTS } from './draft.js';

/** `width` names the size of whatever the layer has several of. */
interface Layer {
  schema(inner: Recipe, width: string): Members;
  instance?(inner: Recipe, width: string): Recipe;
}

const IN_PLACE: readonly Layer[] = [
  ...['allOf', 'allOf', 'anyOf', 'oneOf'].map(
    (keyword): Layer => ({ schema: (inner, width) => ({ [keyword]: [repeat(width, inner)] }) }),
  ),
  { schema: (inner) => ({ not: inner }) },
  { schema: (inner) => ({ if: inner, then: inner, else: inner }) },
  { schema: (inner, width) => ({ allOf: [repeat(width, { not: { not: inner } })] }) },
  { schema: (inner, width) => ({ anyOf: [repeat(width, { title: '‹i›', allOf: [inner], const: '‹i›' })] }) },
  { schema: (inner) => ({ anyOf: [inner, true], unevaluatedProperties: false, unevaluatedItems: false }) },
  { schema: (inner) => ({ dependentSchemas: { foo: inner } }) },
  { schema: (inner) => ({ links: [{ rel: 'item', href: '{?foo}', hrefSchema: inner }] }) },
];

const list = (inner: Recipe, width: string): Recipe => [repeat(width, inner)];
const map = (inner: Recipe, width: string): Members => ({ [`@${width} foo‹i›`]: inner });

const DESCENDING: readonly Layer[] = [
  { schema: (inner) => ({ items: inner }), instance: list },
  { schema: (inner) => ({ items: inner }), instance: list },
  { schema: (inner) => ({ contains: inner }), instance: list },
  { schema: (inner) => ({ unevaluatedItems: inner }), instance: list },
  { schema: (inner, width) => ({ prefixItems: list(inner, width) }), instance: list },
  { schema: (inner) => ({ additionalProperties: inner }), instance: map },
  { schema: (inner, width) => ({ properties: map(inner, width) }), instance: map },
  { schema: (inner, width) => ({ patternProperties: map(inner, width) }), instance: map },
  { schema: (inner) => ({ properties: { foo: inner } }), instance: (inner) => ({ foo: inner }) },
  {
    schema: (inner) => ({ properties: { foo: inner, bar: inner } }),
    instance: (inner) => ({ '‹ab›': 1, foo: inner }),
  },
];

const LAYERS = [...IN_PLACE, ...DESCENDING];

const reference = (name: string): Members => ({ $ref: `#/$defs/${name}` });

/** The schema itself, or a reference to it. */
function share(schema: Recipe, draft: Draft, random: Random): Recipe {
  return random.chance(0.6) ? reference(draft.define(schema)) : schema;
}

/** Layers that repeat multiply their widths, so theirs are small. A name without a size counts as 1. */
const narrow = (draft: Draft, random: Random): string => (random.chance(0.4) ? 'n0' : draft.size(3));

export const wrap: Mutation = (draft, random) => {
  const { candidate } = draft;
  const layer = random.pick(LAYERS);
  const width = draft.size();
  candidate.schema = layer.schema(share(candidate.schema, draft, random), width);
  candidate.instance = layer.instance?.(candidate.instance, width) ?? candidate.instance;
};

export const wrapInside: Mutation = (draft, random) => {
  const site = draft.site(isSchema, SCHEMA_PARTS);
  site?.set(random.pick(IN_PLACE).schema(share(site.value, draft, random), draft.size()));
};

/** Applies a layer at many levels: written out, through a chain of definitions, or by recursion. */
export const deepen: Mutation = (draft, random) => {
  const { candidate } = draft;
  const { schema, definitions } = candidate;
  const layer = random.pick(LAYERS);
  const depth = draft.size(random.pick([20, 400]));
  const siblings = isPlain(schema) && random.chance(0.4) ? schema : {};
  const way = random.below(3);
  if (way === 0) {
    candidate.schema = nest(depth, { ...siblings, ...layer.schema('@inner', 'n0') }, schema);
  } else if (way === 1 || layer.instance === undefined) {
    const name = draft.define(schema);
    const level = layer.schema(reference(`${name}‹next›`), narrow(draft, random));
    definitions[`@${depth} ${name}‹i›`] = { ...siblings, ...level };
    candidate.schema = reference(`${name}0`);
  } else {
    const name = draft.define(null);
    const step = repeat(narrow(draft, random), layer.schema(reference(name), 'n0'));
    definitions[name] = { [random.pick(['allOf', 'anyOf', 'oneOf'])]: [step, schema] };
    candidate.schema = reference(name);
  }
  if (layer.instance) candidate.instance = nest(depth, layer.instance('@inner', 'n0'), candidate.instance);
};

export const addKeywords: Mutation = (draft, random) => {
  const site = draft.site(isSchema, SCHEMA_PARTS);
  const seed = random.pick(SEEDS);
  if (site === undefined || !isPlain(seed.schema)) return;
  const { candidate } = draft;
  const { schema, definitions, documents } = structuredClone(seed);
  Object.assign(site.value, schema);
  Object.assign(candidate.settings, seed.settings);
  Object.assign(candidate.definitions, definitions);
  Object.assign(candidate.documents, documents);
};

export const unwrap: Mutation = (draft) => {
  const site = draft.site(isSchema, ['schema']);
  if (site !== undefined) draft.candidate.schema = site.value;
};

export const moveToDocument: Mutation = ({ candidate }, random) => {
  const uri = `https://example.com/bar/${random.below(100)}`;
  candidate.documents[uri] = rootOf(candidate);
  candidate.schema = { $ref: uri };
  candidate.definitions = {};
};
