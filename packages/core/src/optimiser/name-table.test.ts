import { expect, it } from 'vitest';
import { NameTable } from './name-table.js';

const numbered = (count, name) => Array.from({ length: count }, (_, index) => name(index));

it.each([
  ['no names', []],
  ['names that objects inherit', ['', '__proto__', 'constructor', 'toString']],
  ['names that hash apart', numbered(200, (index) => `${'n'.repeat(index % 17)}${index}`)],
  ['names that all hash alike', numbered(200, (index) => `${String(index).padStart(3, '0')}-same-ending`)],
  ['more names than the hash has values', numbered(70_000, (index) => `é${index}`)],
])('finds exactly the members among %s', (_, names) => {
  const members = names.map((key) => ({ key }));
  const table = new NameTable(new Map(members.map((member) => [member.key, member])));
  expect(table.all).toEqual(members);
  expect(members.filter((member) => table.get(member.key) !== member)).toEqual([]);
  for (const stranger of ['valueOf', '999-same-ending', '\u{1F600}'])
    expect(table.get(stranger)).toBeUndefined();
});
