import { compile, LimitError } from 'schemarena';
import { expect, it } from 'vitest';

const issuesOf = (schema, value, options) => compile(schema, options)['~standard'].validate(value).issues;
const pathsOf = (...given) => issuesOf(...given).map(({ path }) => path);

it('names its version and vendor, and returns the very value, at once', () => {
  const { version, vendor, validate } = compile({ type: 'object' })['~standard'];
  const value = {};
  expect({ version, vendor }).toEqual({ version: 1, vendor: 'schemarena' });
  expect(validate(value)).toStrictEqual({ value });
  expect(validate(value).value).toBe(value);
});

it("gives each error's message, and no value", () => {
  const validator = compile({ type: 'string' });
  const [{ message }] = validator.validate(undefined).errors;
  expect(validator['~standard'].validate(undefined)).toStrictEqual({ issues: [{ message, path: [] }] });
});

it('tells an index from a name made of digits', () => {
  const schema = { type: ['array', 'object'], items: { $ref: '#' }, additionalProperties: { $ref: '#' } };
  expect(pathsOf(schema, { 0: [[], { 1: [null] }] })).toEqual([['0', 1, '1', 0]]);
});

it('gives names as they are', () => {
  const names = ['a/b', '~1', '', '%20', '__proto__'];
  const value = Object.fromEntries(names.map((name) => [name, [1]]));
  expect(pathsOf({ additionalProperties: { items: false } }, value)).toEqual(names.map((name) => [name, 0]));
});

it('puts a missing property at its object', () => {
  expect(pathsOf({ items: { required: ['id'] } }, [{}])).toEqual([[0]]);
});

it('follows `maxErrors`', () => {
  expect(pathsOf({ items: { type: 'string' } }, [1, 2, 3], { maxErrors: 2 })).toEqual([[0], [1]]);
});

it('refuses invalid data even when no errors are wanted', () => {
  expect(issuesOf({ type: 'string' }, 1, { maxErrors: 0 })).toHaveLength(1);
});

it('follows `messages`', () => {
  expect(issuesOf(false, 1, { messages: () => 'non' })).toEqual([{ message: 'non', path: [] }]);
});

it('throws at a limit, which is no verdict', () => {
  const circular = [];
  circular.push(circular);
  expect(() => issuesOf({ items: { $ref: '#' } }, circular)).toThrow(LimitError);
});
