import { expect, it } from 'vitest';
import { Members } from '../outline/children.js';
import { Edge } from './fused.js';
import { Shape, Tier } from './shape.js';

it.each([
  [['id', 'name'], Tier.Trial],
  [['id', '404'], Tier.General],
])('puts the names %j on trial as a record only if none is an index', (names, tier) => {
  const members = Object.assign(new Members(), { required: [names] });
  expect(new Shape(members, () => new Edge([]), { spend() {} }).tier).toBe(tier);
});
