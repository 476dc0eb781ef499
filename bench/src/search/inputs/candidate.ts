import type { Method } from '../trial/methods.js';
import type { Input, Settings } from '../trial/trial.js';
import { expand, isMembers, type Members, type Recipe, type Sizes } from './recipe.js';

/** One use of the library, as recipes. */
export interface Candidate {
  /** The seed that it descends from. */
  feature: string;
  schema: Recipe;
  /** The root's `$defs`. They stand apart so that references survive the wrapping of `schema`. */
  definitions: Members;
  /** Other documents, by URI. */
  documents: Members;
  instance: Recipe;
  /** For `subschema` and `resolve`. */
  reference: string;
  settings: Settings;
  /** Called in turn on one validator, in each of `sizes.rounds` rounds. Each round expands its own instance. */
  methods: Method[];
  sizes: Sizes;
}

/** The instances of all rounds together may be this many times as large as one. */
const ROUNDS_OF_FULL_SIZE = 4;

export function rootOf({ schema, definitions }: Candidate): Recipe {
  if (Object.keys(definitions).length === 0) return schema;
  const isPlain = isMembers(schema) && !('@nest' in schema);
  return { ...(isPlain ? schema : { allOf: [schema] }), $defs: definitions };
}

/** Expands a candidate, unless the schema with its documents, or an instance, has more than `maxBytes`. */
export function inputOf(candidate: Candidate, maxBytes: number): Input | undefined {
  const { documents, reference, settings, methods, sizes } = candidate;
  const source = expand([rootOf(candidate), documents, reference], sizes, maxBytes);
  if (source === undefined) return undefined;

  const instances: string[] = [];
  let room = Math.max(maxBytes, 32_000) * ROUNDS_OF_FULL_SIZE;
  for (let round = 0; round < sizes.rounds; round++) {
    const instance = expand(candidate.instance, sizes, Math.min(maxBytes, room), round);
    if (instance === undefined) return undefined;
    // A round has a cost of its own, however small its instance.
    room -= instance.length + 200;
    instances.push(instance);
  }
  const instanceBytes = Math.max(...instances.map((text) => Buffer.byteLength(text)));
  return { source, instances, settings, methods, schemaBytes: Buffer.byteLength(source), instanceBytes };
}

/** The names of the sizes that the recipes use. */
export function sizesInUse(candidate: Candidate): string[] {
  const text = JSON.stringify({ ...candidate, sizes: undefined });
  return [...new Set(text.match(/(?<=["@×‹])n\d+/g))].filter((name) => name in candidate.sizes);
}
