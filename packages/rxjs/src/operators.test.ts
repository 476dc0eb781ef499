import { lastValueFrom, map, mergeMap, of, toArray } from 'rxjs';
import { discriminate, validate } from 'schemarena/rxjs';
import { expect, it, vi } from 'vitest';

const collect = (source) => lastValueFrom(source.pipe(toArray()));

it('validate emits what its function returns, which gets the value alone', async () => {
  expect(await collect(of('10', '10', '10').pipe(validate(Number.parseInt)))).toEqual([10, 10, 10]);
});

it('discriminate groups by what its function returns', async () => {
  const sizes = of(1, 'a', 2).pipe(
    discriminate((value) => typeof value),
    mergeMap((group) =>
      group.pipe(
        toArray(),
        map((values) => [group.key, values]),
      ),
    ),
  );
  expect(await collect(sizes)).toEqual([
    ['number', [1, 2]],
    ['string', ['a']],
  ]);
});

it.each([validate, discriminate])('%o errors the stream with what its function throws', async (operator) => {
  const error = new Error('refused');
  const refuse = vi.fn(() => {
    throw error;
  });
  await expect(collect(of(1, 2).pipe(operator(refuse)))).rejects.toBe(error);
  expect(refuse).toHaveBeenCalledOnce();
});
