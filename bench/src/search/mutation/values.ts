// Mutations of JSON as such, in a schema or an instance.

import { isMembers, nest, type Recipe, repeat } from '../inputs/recipe.js';
import { SEEDS, WORDS } from '../inputs/seeds.js';
import { NUMBERS } from '../inputs/series.js';
import type { Random } from '../random.js';
import { isList, isPlain, isText, type Mutation } from './draft.js';

const isAny = (value: Recipe): value is Recipe => !isMembers(value) || isPlain(value);
const isNumber = (value: Recipe): value is number | string =>
  typeof value === 'number' || (typeof value === 'string' && Object.hasOwn(NUMBERS, value));

/** Makes the copies of a recipe differ from one another. */
function varied(recipe: Recipe, random: Random): Recipe {
  const number = random.pick(Object.keys(NUMBERS));
  if (typeof recipe === 'number') return number;
  const text = JSON.stringify(recipe);
  const word = random.pick(WORDS.filter((word) => text.includes(word)));
  if (word !== undefined) return JSON.parse(text.replaceAll(word, `${word}‹i›`));
  return isText(recipe) ? `${recipe}‹i›` : recipe;
}

export const multiplyItem: Mutation = (draft, random) => {
  const items = draft.site(isList)?.value;
  if (items === undefined) return;
  const index = random.below(items.length);
  const item = random.chance(0.7) ? varied(items[index], random) : items[index];
  items.splice(index, random.below(2), repeat(draft.size(3_000), item));
};

export const multiplyMember: Mutation = (draft, random) => {
  const members = draft.site(isPlain)?.value;
  if (members === undefined) return;
  const [name, value] = random.pick(Object.entries(members)) ?? ['foo', 1];
  const stem = random.chance(0.1) ? '' : name;
  members[`@${draft.size(3_000)} ${stem}‹i›`] = random.chance(0.5) ? varied(value, random) : value;
};

/** Turns a word into many wherever it is a name or an item, so that the schema and the instance widen alike. */
export const multiplyWord: Mutation = (draft, random) => {
  const word = random.pick(WORDS);
  const widen = (recipe: Recipe, size: string, suffix: string): Recipe => {
    if (Array.isArray(recipe))
      return recipe.map((item) => (item === word ? repeat(size, word + suffix) : widen(item, size, suffix)));
    if (!isMembers(recipe)) return recipe;
    return Object.fromEntries(
      Object.entries(recipe).map(([name, value]) =>
        name.endsWith(word) ? [`@${size} ${name}${suffix}`, value] : [name, widen(value, size, suffix)],
      ),
    );
  };
  const { candidate } = draft;
  const size = draft.size();
  candidate.schema = widen(candidate.schema, size, '‹i›');
  candidate.instance = widen(candidate.instance, size, random.pick(['‹i›', '‹i›', '‹i›x']));
};

export const nestValue: Mutation = (draft, random) => {
  const site = draft.site(isAny, ['instance']);
  const level = random.pick<Recipe>([['@inner'], { foo: '@inner' }, { foo: ['@inner'] }, ['@inner', 1]]);
  site?.set(nest(draft.size(400), level, site.value));
};

export const changeNumber: Mutation = (draft, random) => {
  draft.site(isNumber)?.set(random.pick([0, 1, 1e6, 1e308, 5e-324, 0.123456789, ...Object.keys(NUMBERS)]));
};

export const replaceValue: Mutation = (draft, random) => {
  draft.site(isAny, ['instance'])?.set(random.pick([null, {}, [], random.pick(SEEDS).instance]));
};

export const remove: Mutation = (draft, random) => {
  const container = draft.site((value) => isList(value) || isPlain(value))?.value;
  if (Array.isArray(container)) container.splice(random.below(container.length), 1);
  else if (container) delete container[random.pick(Object.keys(container))];
};
