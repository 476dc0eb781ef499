import { expect, it } from 'vitest';
import { type JsonCarrier, readJson } from './decode.js';

function stepsFor(text: string, carrier: JsonCarrier = 'text'): number {
  const charges: number[] = [];
  readJson(text, carrier, { spend: (steps) => charges.push(steps) });
  return charges.reduce((total, steps) => total + steps);
}

it('charges for arrays, objects and members, but not for their signs in a string', () => {
  expect(stepsFor(`${'['.repeat(1000)}${']'.repeat(1000)}`)).toBeGreaterThan(20_000);
  expect(stepsFor(`["\\\\",${'{"1":0},'.repeat(1000)}0]`)).toBeGreaterThan(80_000);
  expect(stepsFor(JSON.stringify(`"${'[{:,'.repeat(1000)}`))).toBeLessThan(5000);
});

it('charges for an exception only where there is one', () => {
  expect(stepsFor('1')).toBeLessThan(50);
  expect(stepsFor('x')).toBeGreaterThan(500);
  expect(stepsFor('/w==', 'base64')).toBeGreaterThan(500);
});

it('lets the meter stop it before parsing', () => {
  const spend = (steps: number): void => {
    if (steps > 10_000) throw new RangeError('spent');
  };
  expect(() => readJson('['.repeat(1000), 'text', { spend })).toThrow('spent');
});
