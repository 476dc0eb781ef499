import { describe, expect, it } from 'vitest';
import { isAddressLiteral, isIpv4, isIpv6 } from './ip-address.js';

describe('ipv4', () => {
  it.each(['0.0.0.0', '203.0.113.255', '199.249.250.9', '010.001.000.099'])('accepts %j', (text) => {
    expect(isIpv4(text)).toBe(true);
  });

  it.each(['1.2.3', '1.2.3.4.5', '1.2.3.256', '1.2.3.0004', '1..3.4', '1.2.3.a', '1.2.3.4\n'])(
    'refuses %j',
    (text) => {
      expect(isIpv4(text)).toBe(false);
    },
  );
});

describe('ipv6', () => {
  it.each([
    '::',
    '2001:DB8::a',
    'a:b:c:d:e:f:0:1',
    'a:b:c:d:e:f:0::',
    '::b:c:d:e:f:0:1',
    'a:b:c:d:e:f:1.2.3.4',
    'a:b:c:d:e::1.2.3.4',
    '::1.2.3.4',
  ])('accepts %j', (text) => {
    expect(isIpv6(text)).toBe(true);
  });

  it.each([
    ':',
    ':::',
    'a::b::c',
    ':a::b',
    'a::b:',
    'a:b:c:d:e:f:0',
    'a:b:c:d::e:f:0:1',
    'a:b:c:d:e:f::1.2.3.4',
    '1.2.3.4::',
    '::1.2.3.04',
    '::10000',
    '::g',
    '::1%lo',
  ])('refuses %j', (text) => {
    expect(isIpv6(text)).toBe(false);
  });
});

describe('address literal', () => {
  it.each([
    '[203.0.113.7]',
    '[203.0.113.007]',
    '[IPv6:::]',
    '[ipv6:a:b:c::d:e:f]',
    '[IPv6:a:b:c:d::1.2.3.4]',
  ])('accepts %j', (text) => {
    expect(isAddressLiteral(text)).toBe(true);
  });

  it.each([
    '203.0.113.7',
    '[]',
    '[::1]',
    '[IPv6:1.2.3.4]',
    '[IPv6:a:b:c::d:e:f:0]',
    '[IPv6:a:b:c:d:e::1.2.3.4]',
    '[tag:text]',
  ])('refuses %j', (text) => {
    expect(isAddressLiteral(text)).toBe(false);
  });
});

it('counts the groups on both sides of a double colon', () => {
  const groups = (count: number) => Array<string>(count).fill('ab');
  for (let before = 0; before <= 9; before++) {
    for (let after = 0; after <= 9; after++) {
      const head = `${groups(before).join(':')}::`;
      expect(isIpv6(head + groups(after).join(':'))).toBe(before + after <= 7);
      expect(isIpv6(head + [...groups(after), '1.2.3.4'].join(':'))).toBe(before + after <= 5);
    }
  }
});
