import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const entries = require('./entries.json');
const isOneCopy = process.features.require_module === true;

for (const entry of entries) {
  const [required, imported] = [require(entry), await import(entry)];
  assert.deepEqual(Object.keys(required).sort(), Object.keys(imported), entry);
  if (isOneCopy) for (const name of Object.keys(imported)) assert.equal(required[name], imported[name], name);
}

for (const load of [require, (entry) => import(entry)]) {
  const modules = await Promise.all(entries.map(load));
  const registries = modules.flatMap(({ Registry }) => Registry ?? []);
  assert.ok(registries.length > 1);
  assert.equal(new Set(registries).size, 1, 'the entry points share one core');
}

assert.equal(require('schemarena/package.json').name, 'schemarena');
for (const inside of ['chunks/library', 'bin/schemarena'])
  assert.throws(() => require(`schemarena/${inside}`), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });
console.log(`${entries.length} entry points load both ways${isOneCopy ? ', with the same exports' : ''}`);
