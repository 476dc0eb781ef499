// Compiles and drops many validators, and prints the heap as it goes.

import { compile } from 'schemarena';

const VALIDATORS = 100_000;
const readings: string[] = [];

for (let count = 1; count <= VALIDATORS; count++) {
  const name = `p${count}`;
  const { validate } = compile({
    $id: `https://example.com/${count}`,
    properties: { [name]: { pattern: `^${name}+$` }, next: { $ref: '#' } },
    required: [name],
  });
  if (validate({ [name]: name, next: {} }).errors.length !== 1) throw new Error('a wrong result');
  if (count % (VALIDATORS / 5) > 0) continue;
  for (let pass = 0; pass < 3; pass++) globalThis.gc?.();
  readings.push(`${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1)} MB after ${count}`);
}
console.log(`Heap while compiling and dropping validators: ${readings.join(', ')}`);
