import { describe, expect, it } from 'vitest';
import { isDuration } from './duration.js';

describe('duration', () => {
  it.each(['P3Y', 'P3Y0M', 'P3Y0M9D', 'P7M9D', 'P9DT5S', 'P3YT1H', 'PT1H0M5S', 'PT90M', 'P52W', 'p9dt5s'])(
    'accepts %j',
    (text) => {
      expect(isDuration(text)).toBe(true);
    },
  );

  it.each([
    'P',
    'PT',
    'P9DT',
    'P3Y9D',
    'PT1H5S',
    'P9D7M',
    'P5H',
    'P1W1D',
    'P1WT5S',
    'PT1.5S',
    '+P9D',
    'PD',
    '9D',
  ])('refuses %j', (text) => {
    expect(isDuration(text)).toBe(false);
  });
});
