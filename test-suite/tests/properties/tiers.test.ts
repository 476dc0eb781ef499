// Objects take other loops once a validator has seen many that are alike. Each must give what the plain evaluator does.

import { Compilation, Program } from '@schemarena/core';
import { draft2020 } from '@schemarena/dialects';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { members } from '../../../bench/src/costly/build.js';
import { PROBATION, Tier, TRIAL } from '../../../packages/core/src/optimiser/shape.js';
import { record, variantOf } from './records.js';
import { runs } from './settings.js';

/** Each tier that a validator passes through, and how many further objects take it there. */
const STAGES = [
  [Tier.Trial, 1],
  [Tier.Probation, TRIAL],
  [Tier.Record, PROBATION],
];

function programsOf(schema) {
  const { arena, limits } = new Compilation(schema, { formats: 'assert' }, [draft2020]).compile();
  return [new Program(arena, limits), new Program(arena, limits, { plain: true })];
}

function warm(program, example, count) {
  let passes = 0;
  for (let turn = 0; turn < count; turn++) if (program.isValid(example)) passes++;
  expect(passes).toBe(count);
}

const tierOf = ({ optimiser, arena }) => optimiser.edgeToNode(arena.root, { spend() {} }).node.shape.tier;
const answersOf = (program, data) => [program.isValid(data), program.validate(data, { maxErrors: Infinity })];

it('gives the same verdicts and errors at every tier', () => {
  const judged = new Map();
  const cases = record.chain(({ schema, example }) =>
    fc.tuple(
      fc.constant(schema),
      fc.constant(example),
      fc.array(variantOf(example), { minLength: 20, maxLength: 20 }),
    ),
  );
  fc.assert(
    fc.property(cases, ([schema, example, variants]) => {
      const [program, plain] = programsOf(schema);
      for (const [, count] of STAGES) {
        warm(program, example, count);
        for (const data of variants) {
          const tier = tierOf(program);
          const answers = answersOf(program, data);
          expect(answers, JSON.stringify(data)).toEqual(answersOf(plain, data));
          judged.set(`${tier} ${answers[0]}`, (judged.get(`${tier} ${answers[0]}`) ?? 0) + 1);
        }
      }
    }),
    runs(30),
  );
  for (const tier of [Tier.Trial, Tier.Probation, Tier.Record, Tier.General])
    for (const valid of [true, false]) expect(judged.get(`${tier} ${valid}`)).toBeGreaterThan(50);
});

describe.each(STAGES.map((_, stage) => stage))('an odd object at stage %i', (stage) => {
  const example = { id: 1, name: 'a' };
  const properties = { id: { type: 'integer' }, name: { minLength: 1 }, note: { type: 'string' } };
  const open = { properties, required: ['id', 'name'] };
  const closed = { ...open, additionalProperties: false };
  const numbers = { ...open, additionalProperties: { type: 'number' } };

  const heir = (inherited, own) => Object.assign(Object.create(inherited), own);
  const hiding = (name, value) => Object.defineProperty({ ...example }, name, { value, enumerable: false });
  const thousands = members(3_000, (index) => [`k${index}`, index]);

  it.each([
    ['integer keys', open, { ...example, 0: 'x' }, true],
    ['integer keys that are forbidden', closed, { ...example, 7: 1 }, false],
    ['integer keys and a wrong value', numbers, { 0: 0, 1: 1, id: 1, name: '' }, false],
    ['thousands of keys', numbers, { ...thousands, ...example }, true],
    ['thousands of keys, the last one wrong', numbers, { ...example, ...thousands, last: 'x' }, false],
    ['thousands of keys and a missing name', open, { id: 1, ...thousands }, false],
    ['an inherited required name', open, heir({ name: 'a' }, { id: 1 }), false],
    ['only inherited names', open, heir(example, {}), false],
    ['an inherited wrong value', open, heir({ note: 1 }, example), true],
    ['an inherited forbidden name', closed, heir({ extra: 1 }, example), true],
    ['a wrong value over an inherited one', open, heir(example, { id: 1, name: '' }), false],
    ['no prototype', closed, heir(null, example), true],
    ['a required name that is not enumerable', open, hiding('name', 'a'), false],
    ['a wrong value that is not enumerable', open, hiding('note', 1), true],
    ['a required name that is undefined', open, { id: 1, name: undefined }, false],
    ['a forbidden name that is undefined', closed, { ...example, extra: undefined }, true],
    ['a member named __proto__', closed, JSON.parse('{"id": 1, "name": "a", "__proto__": {}}'), false],
  ])('is judged rightly with %s, and so are the next', (_, schema, odd, valid) => {
    const [program, plain] = programsOf(schema);
    for (const [, count] of STAGES.slice(0, stage + 1)) warm(program, example, count);
    expect(tierOf(program)).toBe(STAGES[stage][0]);

    expect(program.isValid(odd)).toBe(valid);
    expect(answersOf(program, odd)).toEqual(answersOf(plain, odd));
    expect([program.isValid(example), program.isValid({ id: 1 })]).toEqual([true, false]);
  });
});

it.each([
  ['integer keys', { 0: 0 }],
  ['thousands of keys', members(3_000, (index) => [`k${index}`, 0])],
])('leaves the loop for records after an object with %s', (_, more) => {
  const [program] = programsOf({ required: ['id'] });
  warm(program, { id: 1 }, TRIAL + PROBATION);
  expect(tierOf(program)).toBe(Tier.Record);
  program.isValid({ id: 1, ...more });
  expect(tierOf(program)).toBe(Tier.General);
});
