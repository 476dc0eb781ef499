// Each heavy schema is cheap but for one kind of work, so a small budget that holds for its light twin shows the
// charge without a clock.

import { compile } from 'schemarena';
import { describeForm } from 'schemarena/ui';
import { expect, it, vi } from 'vitest';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const members = (count, make) => Object.fromEntries(times(count, make));
const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
const reached = (limit) => expect.objectContaining({ name: 'LimitError', limit });

const limits = { steps: 1_000_000, stepsPerValue: 1 };
const inManyFields = (shared) => ({
  properties: members(200, (index) => [`p${index}`, { $ref: '#/$defs/shared' }]),
  $defs: { shared },
});

it.each([
  ['fields', (size) => ({ properties: members(size, (index) => [index, true]) })],
  ['forbidden properties', (size) => ({ properties: members(size, (index) => [index, false]) })],
  ['required names', (size) => ({ properties: { a: true }, required: times(size, String) })],
  ['included schemas', (size) => ({ allOf: times(size, () => true) })],
  ['branches that make no choice', (size) => ({ oneOf: [...times(size, () => ({ title: '' })), {}] })],
  ['options', (size) => ({ enum: times(size, String) })],
  ['options that are struck out', (size) => ({ enum: times(size, String), allOf: [{ const: '' }] })],
])('a form is charged for %s', (_, make) => {
  expect(() => describeForm(inManyFields(make(1)), { limits })).not.toThrow();
  const heavy = inManyFields(make(600));
  expect(() => compile(heavy, { limits })).not.toThrow();
  expect(() => describeForm(heavy, { limits })).toThrow(reached('steps'));
});

it('compiling and describing share one budget', () => {
  const fields = { properties: members(1_000, (index) => [index, true]) };
  const unseen = { not: { allOf: times(6_000, () => ({ minimum: 0 })) } };
  for (const half of [fields, unseen]) expect(() => describeForm(half, { limits })).not.toThrow();
  expect(() => describeForm({ ...fields, ...unseen }, { limits })).toThrow(reached('steps'));
});

it('a large schema earns steps', () => {
  const schema = { properties: members(1_000, (index) => [index, { type: 'string' }]) };
  expect(describeForm(schema, { limits: { steps: 1, stepsPerValue: 1_000 } }).fields).toHaveLength(1_000);
});

it('a deep value is an option or a LimitError', () => {
  const deep = nested(50_000);
  expect(describeForm({ const: deep }).options[0].value).toBe(deep);
  expect(() => describeForm({ enum: [deep, 1] })).toThrow(reached('depth'));
});

it('long names that differ only at their ends are told apart', () => {
  const [a, b] = ['a', 'b'].map((end) => 'n'.repeat(20_000) + end);
  const { fields } = describeForm({ properties: { [a]: true, [b]: true }, required: [b] });
  expect(fields.map(({ required }) => required)).toEqual([false, true]);
});

it('fields that share an `enum` have options of their own', () => {
  const [first, second] = describeForm(inManyFields({ enum: ['a'] })).fields;
  first.options[0].label = 'A';
  expect(second.options).toEqual([{ label: 'a', value: 'a' }]);
});

it('limits.milliseconds ends describing', () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now++);
  const schema = inManyFields({ properties: members(100, (index) => [index, true]) });
  const options = { limits: { milliseconds: 2_000 } };
  expect(() => compile(schema, options)).not.toThrow();
  expect(() => describeForm(schema, options)).toThrow(reached('milliseconds'));
});
