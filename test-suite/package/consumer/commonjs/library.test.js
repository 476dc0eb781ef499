const entries = require('../entries.json');

test.each(entries)('%s loads', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([]);
});

test('the checks of the library hold', () => {
  expect(() => require('./main.js')).not.toThrow();
});

test('JSON from outside the sandbox is JSON too', () => {
  const { compile } = require('schemarena');
  const outsider = structuredClone({ list: [1] });
  expect(compile({ const: { list: [1] } }).isValid(outsider)).toBe(true);
});
