import { Account, type Cache } from '@schemarena/meter';
import { expect, test } from 'vitest';
import { compilePattern, type Pattern } from './index.js';

/** Grants up to `room` bytes. */
class Ledger {
  bytes = 0;
  readonly caches = new Set<Cache>();

  constructor(private readonly room = Infinity) {}

  reserve(bytes: number, cache: Cache): boolean {
    if (this.bytes + bytes > this.room) return false;
    this.bytes += bytes;
    this.caches.add(cache);
    return true;
  }
}

const compile = (source: string, account: Pick<Account, 'reserve'>): Pattern =>
  compilePattern(source, { maxSize: 1e6, account, meter: { spend() {} } });

function stepsFor(pattern: Pattern, text: string): number {
  let total = 0;
  pattern.test(text, {
    spend(steps) {
      total += steps;
    },
  });
  return total;
}

const counting = Array.from({ length: 2000 }, (_, i) => i.toString(2)).join('');
const planes = Array.from({ length: 1000 }, (_, i) => String.fromCodePoint(0x10000 + 256 * i)).join('');

test.each([
  ['a program', '(ab){10000}|', '', 1_400_000],
  ['a syntax tree', `(?:${'a*'.repeat(10_000)}){0}`, '', 1_000_000],
  ['lookarounds', '(?=)'.repeat(1000), '', 900_000],
  ['an automaton', '1[01]{12}x', counting, 50_000],
  ['sets that ignore case', '(?i)абвгдежзиклмнопрстуф', '', 60_000],
  ['classes inside a class', `\\A[a${'&&a'.repeat(1000)}]`, '', 200_000],
  ['the properties of characters', '\\p{Lu}x', planes, 400_000],
])('the pattern reserves %s, at no less than V8 takes', (_, source, text, bytes) => {
  const ledger = new Ledger();
  const pattern = compile(source, ledger);
  expect(ledger.bytes).toBe(0);
  stepsFor(pattern, text);
  expect(ledger.bytes).toBeGreaterThan(bytes);
  expect([...ledger.caches]).toEqual([pattern]);
});

test('a warm pattern reserves no more', () => {
  const ledger = new Ledger();
  const pattern = compile('^[\\p{L} ]{1,20}$', ledger);
  const bytesAfterUse = () => {
    for (let i = 0; i < 1000; i++) stepsFor(pattern, 'я a'.repeat(i % 10));
    return ledger.bytes;
  };
  expect(bytesAfterUse()).toBe(bytesAfterUse());
});

test('a refused pattern keeps nothing, and pays again each time', () => {
  const pattern = compile('^(?:ab){2000}$|x', new Ledger(0));
  expect(stepsFor(pattern, 'x')).toBe(stepsFor(pattern, 'x'));
});

test('a refused table leaves the program in use', () => {
  const pattern = compile('1[01]{12}x', new Ledger(6000));
  stepsFor(pattern, counting);
  expect(stepsFor(pattern, '')).toBeLessThan(200);
  expect(pattern.test(`${counting}1${'0'.repeat(12)}x`, { spend() {} })).toBe(true);
});

test('a program beyond the capacity lasts for one call', () => {
  const account = new Account();
  const pattern = compile('^(?:(ab){50000}|)', account);
  const cold = stepsFor(pattern, '');
  expect(stepsFor(pattern, '')).toBeLessThan(100);
  account.settle();
  expect(stepsFor(pattern, '')).toBe(cold);
});

test('has less room for a program beside a heavy validator', () => {
  const testingBeside = (bytes: number) => () => {
    const account = new Account();
    account.note(bytes);
    return compile('^b(?:a?){150000}', account).test('b', { spend() {} });
  };
  expect(testingBeside(60 << 20)()).toBe(true);
  expect(testingBeside(140 << 20)).toThrow('its matcher can hold');
});
