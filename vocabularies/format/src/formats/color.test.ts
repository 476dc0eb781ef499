import { describe, expect, it } from 'vitest';
import { isColor } from './color.js';

describe('color', () => {
  it.each([
    'orange',
    'Navy',
    '#0af',
    '#00AAFF',
    'ButtonFace',
    'threeddarkshadow',
    'rgb(0,128,300)',
    'RGB(-10%,.5%,100%)',
    'rgb( 0 , 1 , 2 )',
  ])('accepts %j', (text) => {
    expect(isColor(text)).toBe(true);
  });

  it.each([
    '',
    'rebeccapurple',
    'transparent',
    '0af',
    '#0a',
    '#0afa',
    '#00aafg',
    'rgb(0,0)',
    'rgb(0,0,0,0)',
    'rgb(0,0%,0)',
    'rgb(0.5,0,0)',
    'rgba(0,0,0,1)',
  ])('refuses %j', (text) => {
    expect(isColor(text)).toBe(false);
  });
});
