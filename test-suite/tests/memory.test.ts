// What a validator keeps, as its account has it. The benchmark of costly inputs weighs the heap itself.

import { Account, Room } from '@schemarena/meter';
import { compile } from 'schemarena';
import { describe, expect, it, vi } from 'vitest';
import { members, times, zeros } from '../../bench/src/costly/build.js';
import { LONG_LIVED } from '../../bench/src/costly/kinds/long-lived.js';
import { weightOf } from '../../packages/schemarena/src/validator.js';
import { stepsOf } from './steps.js';
import { thrown } from './thrown.js';

describe('an account', () => {
  it('keeps what fits, and drops everything after a call that went beyond', () => {
    const account = new Account();
    const caches = times(2, () => ({ drop: vi.fn() }));
    for (const cache of caches) expect(account.reserve(Room.Validator / 2, cache)).toBe(true);
    account.settle();
    expect(account.weight).toBe(Room.Validator);

    expect(account.reserve(1, caches[0])).toBe(true);
    expect(caches[0].drop).not.toHaveBeenCalled();
    account.settle();
    expect(account.weight).toBe(0);
    for (const { drop } of caches) expect(drop).toHaveBeenCalledOnce();
  });

  it('refuses what even one call has no room for', () => {
    const account = new Account();
    expect(account.reserve(2 * Room.Call, { drop() {} })).toBe(false);
    expect(account.weight).toBe(0);
  });
});

describe('a long-lived validator', () => {
  it.each(LONG_LIVED.filter(({ method }) => method === 'isValid' || method === 'validate'))(
    'stays within its account under $name',
    ({ make, size, method }) => {
      const { schema, series } = make(size);
      const validator = compile(schema);
      const weights = series.map((instance) => {
        validator[method](instance);
        return weightOf(validator);
      });
      expect(Math.max(...weights)).toBeLessThan(Room.Validator + 50 * JSON.stringify(schema).length);
      const drops = weights.filter((weight, index) => weight < weights[index - 1]);
      expect(drops.length).toBeGreaterThan(0);
    },
  );

  it('gives the same results before and after it drops what it has built', () => {
    const oneOf = times(10, (index) => ({
      properties: { kind: { const: index }, name: { pattern: `^a{${index}}$` } },
      required: ['kind'],
    }));
    const validator = compile({
      properties: { heavy: { pattern: '^b(?:a?){50000}' } },
      additionalProperties: { oneOf, unevaluatedProperties: false },
    });
    const instances = [
      { kind: 2, name: 'aa' },
      { kind: 2, name: 'a' },
      { kind: 11 },
      { kind: 1, more: 1 },
    ].map((row) => ({ row }));
    const asCompiled = weightOf(validator);
    const before = instances.map(validator.validate);
    expect(before.map(({ valid }) => valid)).toEqual([true, false, false, false]);
    expect(weightOf(validator)).toBeGreaterThan(asCompiled);

    expect(validator.isValid({ heavy: 'baa' })).toBe(true);
    expect(weightOf(validator)).toBe(asCompiled);
    expect(instances.map(validator.validate)).toEqual(before);
  });

  it('gives the right verdicts by the slower way when one call fills its account', () => {
    const heavy = times(60, (index) => ({ pattern: `^b(?:a?){${5_000 + index}}` }));
    const last = {
      anyOf: times(3, (kind) => ({ properties: { kind: { const: kind } }, required: ['kind'] })),
    };
    const validator = compile({ prefixItems: [...heavy, last] }, { limits: { steps: Infinity } });
    const hasRoom = vi.spyOn(Account.prototype, 'hasRoom');
    const verdicts = [2, 3].map((kind) => validator.isValid([...heavy.map(() => 'b'), { kind }]));
    expect(verdicts).toEqual([true, false]);
    expect(hasRoom).toHaveReturnedWith(false);
  });

  it('builds nothing again while all fits', () => {
    const validator = compile({ properties: members(1_000, (index) => [`p${index}`, { minimum: index }]) });
    const [first, second, third] = times(3, () => stepsOf(validator, ({ isValid }) => isValid({ p5: 5 })));
    expect(second).toBeLessThan(first / 100);
    expect(third).toBe(second);
  });

  it('remembers no missing document that `retrieve` was not asked for', () => {
    const retrieve = vi.fn();
    const { subschema } = compile({}, { retrieve, limits: { documents: 2 } });
    const faults = ['a', 'b', 'c', 'c', 'a'].map((name) => thrown(() => subschema(name)).name);
    expect(faults).toEqual(['SchemaError', 'SchemaError', 'LimitError', 'LimitError', 'SchemaError']);
    expect(retrieve.mock.calls).toEqual([['a'], ['b']]);
  });
});

describe('a complete answer', () => {
  it('has less room beside a very large schema', () => {
    const tracing = (count) => () =>
      compile(
        { items: { title: 'a' }, properties: { unused: { allOf: times(count, () => ({})) } } },
        { limits: { outputSize: 400_000 } },
      ).annotations(zeros(1_000));
    expect(tracing(100_000)).not.toThrow();
    expect(thrown(tracing(240_000))).toMatchObject({ limit: 'outputSize' });
  });

  it('has the annotations of keywords that are named like indexes', () => {
    const schema = JSON.parse('{"1023": "a", "__proto__": "b", "title": "c"}');
    const { annotations } = compile(schema).output(0, 'hierarchical');
    expect(Object.entries(annotations)).toEqual(Object.entries(schema));
  });
});
