import { negotiate } from 'schemarena/http';
import { expect, it } from 'vitest';

const offers = [
  { name: 'new', schemas: ['urn:v2'] },
  { name: 'old', schemas: ['urn:v1#'] },
  { name: 'audited', schemas: ['urn:v2', 'urn:audit'] },
  { name: 'map', schemas: ['urn:map'], mediaType: 'application/geo+json' },
];
const json = (schema, q = 1) => `application/json; schema="${schema}"; q=${q}`;

it.each([
  ['', 'new'],
  ['*/*', 'new'],
  ['application/*', 'new'],
  ['application/json; charset=utf-8', 'new'],
  ['application/geo+json', 'map'],
  ['application/schema-instance+json; schema="urn:v1"', 'old'],
  ['application/schema-instance+json; schema="urn:map"', undefined],
  ['text/html, application/ld+json', undefined],
  [json('urn:audit urn:v2'), 'audited'],
  [json('urn:v1 urn:v2'), undefined],
  [`${json('urn:v3')}, ${json('urn:v1')}`, 'old'],
  [`${json('urn:v1')}, ${json('urn:v2')}`, 'new'],
  [`${json('urn:v2', 0.4)}, ${json('urn:v1', 0.5)}`, 'old'],
  [`*/*, ${json('urn:v1')}`, 'old'],
  [`*/*, ${json('urn:v2', 0)}`, 'old'],
  [`${json('urn:v2', 0.1)}, application/json; q=0.9`, 'old'],
  [`${json('urn:audit')}, ${json('urn:audit urn:v2', 0)}`, undefined],
  ['application/json, application/schema-instance+json; q=0', 'map'],
  ['application/json; Q=0.5; schema="urn:v1"', 'old'],
  [`${json('urn:v2', 'high')}, ${json('urn:v2', 2)}, ,${json('urn:v1', 0.001)}`, 'old'],
  [json('urn:x,*/*'), undefined],
  ['*/*; q=0', undefined],
])('for Accept: %s, chooses %s', (accept, name) => {
  expect(negotiate(new Headers({ accept }), offers)?.name).toBe(name);
});

it('gives the first offer itself when there is no Accept header', () => {
  expect(negotiate(new Headers(), offers)).toBe(offers[0]);
  expect(negotiate(new Headers(), [])).toBeUndefined();
});

it('names a bad offer', () => {
  expect(() => negotiate(new Headers(), ['urn:v1'])).toThrow('at least one URI in `schemas`');
  expect(() => negotiate(new Headers())).toThrow('must be an array');
});
