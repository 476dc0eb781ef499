import { compile } from 'schemarena';
import { hyperSchema } from 'schemarena/hyper-schema';
import { proposals } from 'schemarena/proposals';
import { ui } from 'schemarena/ui';
import { describe, expect, it } from 'vitest';
import { inputOf } from '../../bench/src/search/inputs/candidate.js';
import { enlarged, LIST_SIZE, listed, padded } from '../../bench/src/search/inputs/enlarge.js';
import { expand, nest, repeat } from '../../bench/src/search/inputs/recipe.js';
import { SEEDS } from '../../bench/src/search/inputs/seeds.js';
import { NUMBERS } from '../../bench/src/search/inputs/series.js';
import { mutate } from '../../bench/src/search/mutation/mutate.js';
import { Random } from '../../bench/src/search/random.js';
import { METHOD_NAMES } from '../../bench/src/search/trial/methods.js';
import { thrownBy } from './keywords.js';

const MAX_BYTES = 20_000;

function compileInput({ source, settings }) {
  const [schema, schemas] = JSON.parse(source);
  const { defaultDialect } = settings;
  return compile(schema, { defaultDialect, schemas, vocabularies: [proposals, ui, hyperSchema] });
}

describe('a recipe', () => {
  it.each([
    [
      [repeat('n1', '@integer'), 'end'],
      [0, 1, 'end'],
    ],
    [{ '@n1 d‹i›': [repeat('n2', 'd‹next›')] }, { d0: ['d1', 'd1', 'd1'], d1: ['d', 'd', 'd'] }],
    [nest('n1', { 'a‹i›': '@inner' }, null), { a0: { a1: null } }],
    [[repeat('n1', '«‹outer›‹i› ×n2»{‹n2›}')], ['00 01 02 {3}', '10 11 12 {3}']],
  ])('%j expands', (recipe, value) => {
    expect(JSON.parse(expand(recipe, { n1: 2, n2: 3 }, MAX_BYTES))).toEqual(value);
  });

  it('gives up on what cannot fit', () => {
    expect(expand(nest('n1', ['@inner', '@inner'], 1), { n1: 100 }, MAX_BYTES)).toBeUndefined();
    expect(expand(nest('n1', '@inner', 1), { n1: 1e9 }, Infinity)).toBeUndefined();
    expect(expand('«‹next›×n1»', { n1: 1e12 }, MAX_BYTES)).toBeUndefined();
    expect(expand('яя', {}, 5)).toBeUndefined();
  });

  it('has the same random text in the same round only', () => {
    const inRound = (round) => expand('«‹han›×n1»', { n1: 9 }, MAX_BYTES, round);
    expect(inRound(1)).toBe(inRound(1));
    expect(inRound(1)).not.toBe(inRound(2));
  });

  it.each(Object.keys(NUMBERS))('has distinct numbers for %s', (kind) => {
    expect(new Set(JSON.parse(expand([repeat('n1', kind)], { n1: 500 }, MAX_BYTES))).size).toBe(500);
  });
});

it.each(SEEDS)('the seed for $feature compiles', (seed) => {
  compileInput(inputOf(seed, 1_024));
});

it('enlarging and padding fill the room', () => {
  const list = enlarged(listed(SEEDS[0]), [LIST_SIZE], 1_000);
  expect(inputOf(list, 1_000).instanceBytes).toBeGreaterThan(700);
  expect(inputOf(padded(list, MAX_BYTES), MAX_BYTES).instanceBytes).toBeGreaterThan(0.99 * MAX_BYTES);
});

describe('mutation', () => {
  function descendants(seed) {
    const random = new Random(seed);
    return SEEDS.flatMap((ancestor) =>
      Array.from({ length: 20 }, () => mutate(mutate(ancestor, random), random)),
    );
  }

  it('follows from the seed, and leaves the parents alone', () => {
    const before = JSON.stringify(SEEDS);
    expect(descendants(1)).toEqual(descendants(1));
    expect(descendants(1)).not.toEqual(descendants(2));
    expect(JSON.stringify(SEEDS)).toBe(before);
  });

  it('reaches every method, mostly with schemas that compile', () => {
    const inputs = descendants(3).flatMap((candidate) => inputOf(candidate, MAX_BYTES) ?? []);
    expect(new Set(inputs.flatMap(({ methods }) => methods))).toEqual(new Set(METHOD_NAMES));
    const compiling = inputs.filter((input) => thrownBy(() => compileInput(input)) === undefined);
    expect(compiling.length).toBeGreaterThan(inputs.length / 2);
  });
});
