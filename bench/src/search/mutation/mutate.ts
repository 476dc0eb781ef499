import { type Candidate, sizesInUse } from '../inputs/candidate.js';
import type { Random } from '../random.js';
import * as applicators from './applicators.js';
import { Draft, type Mutation } from './draft.js';
import * as strings from './strings.js';
import * as usage from './usage.js';
import * as values from './values.js';

/** Keeps a finding readable. */
const MAX_RECIPE_LENGTH = 1_500;

const WEIGHTS: readonly [Mutation, number][] = [
  [applicators.wrap, 6],
  [applicators.wrapInside, 2],
  [applicators.deepen, 3],
  [applicators.addKeywords, 2],
  [applicators.unwrap, 1],
  [applicators.moveToDocument, 1],
  [strings.editText, 5],
  [strings.editPattern, 8],
  [strings.editName, 2],
  [strings.lengthenWord, 3],
  [strings.changeFormat, 6],
  [values.multiplyItem, 6],
  [values.multiplyMember, 4],
  [values.multiplyWord, 3],
  [values.nestValue, 1],
  [values.changeNumber, 2],
  [values.replaceValue, 1],
  [values.remove, 3],
  [usage.resize, 10],
  [usage.changeMethods, 6],
  [usage.changeSetting, 2],
];
const MUTATIONS = WEIGHTS.flatMap(([mutation, weight]) => Array<Mutation>(weight).fill(mutation));

/** A candidate that differs from its parent by a few mutations. */
export function mutate(parent: Candidate, random: Random): Candidate {
  for (;;) {
    let child = parent;
    do child = mutateOnce(child, random);
    while (random.chance(0.55));
    if (JSON.stringify(child).length <= MAX_RECIPE_LENGTH) return child;
  }
}

function mutateOnce(parent: Candidate, random: Random): Candidate {
  const before = JSON.stringify(parent);
  for (;;) {
    const draft = new Draft(parent, random);
    random.pick(MUTATIONS)(draft, random);
    const { candidate } = draft;
    const sizes = ['rounds', ...sizesInUse(candidate)].map((name) => [name, candidate.sizes[name]]);
    candidate.sizes = Object.fromEntries(sizes);
    // A mutation that finds no place to apply changes nothing.
    if (JSON.stringify(candidate) !== before) return candidate;
  }
}
