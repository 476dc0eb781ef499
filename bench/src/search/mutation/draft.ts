import { type Candidate, sizesInUse } from '../inputs/candidate.js';
import { isMembers, type Members, type Recipe } from '../inputs/recipe.js';
import type { Random } from '../random.js';

/** A place in a recipe. */
export interface Site<Value extends Recipe = Recipe> {
  readonly value: Value;
  readonly key: string;
  set(value: Recipe): void;
}

export type Part = 'schema' | 'definitions' | 'documents' | 'instance' | 'reference';
export const SCHEMA_PARTS: readonly Part[] = ['schema', 'definitions', 'documents'];

export type Mutation = (draft: Draft, random: Random) => void;

/** A copy of a candidate, for mutations to change. */
export class Draft {
  readonly candidate: Candidate;

  constructor(
    parent: Candidate,
    private readonly random: Random,
  ) {
    // Unlike `structuredClone`, this parts the places that share one object.
    this.candidate = JSON.parse(JSON.stringify(parent));
  }

  /** The name of a size. It is sometimes one in use, so that a schema and its instance can grow in step. */
  size(largest = 1_000): string {
    const { sizes } = this.candidate;
    const used = sizesInUse(this.candidate).filter((name) => sizes[name] <= largest);
    if (used.length > 0 && this.random.chance(0.2)) return this.random.pick(used);
    let number = 1;
    while (`n${number}` in sizes) number++;
    sizes[`n${number}`] = Math.ceil(2 * (largest / 2) ** Math.sqrt(this.random.fraction()));
    return `n${number}`;
  }

  /** Adds a definition under a new name, and gives that. */
  define(schema: Recipe): string {
    const name = `d${this.random.below(36 ** 2).toString(36)}_`;
    this.candidate.definitions[name] = schema;
    return name;
  }

  /** A random place with a value of some kind, by default in either the schema or the instance. */
  site<Value extends Recipe>(
    accepts: (value: Recipe, key: string) => value is Value,
    parts: readonly Part[] = this.random.chance(0.5) ? SCHEMA_PARTS : ['instance'],
  ): Site<Value> | undefined {
    const holder: Record<Part, Recipe> = this.candidate;
    const sites = parts.flatMap((part) => {
      const all = [...sitesIn(holder, part)];
      // These two must stay maps.
      return part === 'definitions' || part === 'documents' ? all.slice(1) : all;
    });
    return this.random.pick(sites.filter((site): site is Site<Value> => accepts(site.value, site.key)));
  }
}

function* sitesIn(holder: Members, key: string): Generator<Site> {
  if (key === '@repeat' || key === '@nest') return;
  const value = holder[key];
  yield { value, key, set: (replacement) => Object.assign(holder, { [key]: replacement }) };
  if (isMembers(value) || Array.isArray(value))
    for (const inner of Object.keys(value)) yield* sitesIn(value as Members, inner);
}

export const isText = (value: Recipe): value is string => typeof value === 'string' && value[0] !== '@';
export const isList = (value: Recipe): value is Recipe[] => Array.isArray(value) && value.length > 0;
export const isPlain = (value: Recipe): value is Members =>
  isMembers(value) && !('@repeat' in value || '@nest' in value);

/** A guess: the keys of other objects are the seeds' words, patterns, or repeated. */
export const isSchema = (value: Recipe): value is Members =>
  isPlain(value) && Object.keys(value).every((key) => /^\$?(?!foo|ba[rz]|href$)[a-zA-Z-]+$/.test(key));
