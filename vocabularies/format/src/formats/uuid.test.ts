import { describe, expect, it } from 'vitest';
import { isUuid } from './uuid.js';

describe('uuid', () => {
  it.each([
    'c56a4180-65aa-42ec-a945-5fd21dec0538',
    'C56A4180-65AA-42EC-A945-5FD21DEC0538',
    'ffffffff-ffff-ffff-ffff-ffffffffffff',
  ])('accepts %j', (text) => {
    expect(isUuid(text)).toBe(true);
  });

  it.each([
    '56a4180-65aa-42ec-a945-5fd21dec0538',
    'c56a4180-65aa-42ec-a945-5fd21dec05380',
    'c56a4180-65aa-42ec-a945-5fd21dec0538\n',
    'c56a418065aa42eca9455fd21dec0538',
    'urn:uuid:c56a4180-65aa-42ec-a945-5fd21dec0538',
    '{c56a4180-65aa-42ec-a945-5fd21dec0538}',
    'g56a4180-65aa-42ec-a945-5fd21dec0538',
  ])('refuses %j', (text) => {
    expect(isUuid(text)).toBe(false);
  });
});
