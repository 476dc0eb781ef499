import { compile } from 'schemarena';
import { describe, expect, it } from 'vitest';

const route = compile({
  $id: 'https://example.com/route',
  title: 'Route',
  items: { $ref: '#/$defs/stop' },
  minItems: 2,
  $defs: {
    stop: {
      properties: { code: { type: 'string', title: 'Code' } },
      required: ['code'],
      additionalProperties: false,
    },
  },
});
const good = [{ code: 'A' }, { code: 'B' }];
const bad = [{ 'a/b': 1 }];

/** A line for each unit: its verdict, its two locations, and `!` for an error or its annotation. */
function outline(unit, indent = '') {
  const { valid, keywordLocation, instanceLocation, error, annotation } = unit;
  const note = (error ? ' !' : '') + ('annotation' in unit ? ` ${JSON.stringify(annotation)}` : '');
  expect(unit).not.toHaveProperty(valid ? 'errors' : 'annotations');
  return [
    `${indent}${valid ? '+' : '-'} #${keywordLocation} @${instanceLocation}${note}`,
    ...(unit.errors ?? unit.annotations ?? []).flatMap((child) => outline(child, `${indent}  `)),
  ];
}

const outlineOf = (schema, instance, format) => outline(compile(schema).output(instance, format));

describe('basic', () => {
  it('lists every error, with the path through references and the place behind them', () => {
    const unit = (keywordLocation, pointer, instanceLocation, words) => ({
      valid: false,
      keywordLocation,
      absoluteKeywordLocation: `https://example.com/route#${pointer}`,
      instanceLocation,
      error: expect.stringContaining(words),
    });
    expect(route.output(bad, 'basic')).toEqual({
      valid: false,
      keywordLocation: '',
      absoluteKeywordLocation: 'https://example.com/route#',
      instanceLocation: '',
      errors: [
        unit('/minItems', '/minItems', '', '2 items'),
        unit('/items/$ref/required', '/$defs/stop/required', '/0', '"code"'),
        unit('/items/$ref/additionalProperties', '/$defs/stop/additionalProperties', '/0/a~1b', '"a/b"'),
      ],
    });
  });

  it.each([
    [
      'the annotations of a valid instance',
      { title: 'T', items: { default: null } },
      [1],
      ['+ # @', '  + #/items @ true', '  + #/items/default @/0 null', '  + #/title @ "T"'],
    ],
    [
      'no annotation of an invalid one',
      { title: 'T', items: { title: 'U' }, minItems: 2 },
      [1],
      ['- # @', '  - #/minItems @ !'],
    ],
    [
      'nothing from a failed branch of a valid one',
      { anyOf: [{ type: 'null', title: 'T' }, { not: { not: { title: 'U' } } }] },
      1,
      ['+ # @'],
    ],
    [
      'every branch of a failed union',
      { anyOf: [{ type: 'null' }, { minimum: 2 }] },
      1,
      ['- # @', '  - #/anyOf @ !', '  - #/anyOf/0/type @ !', '  - #/anyOf/1/minimum @ !'],
    ],
    [
      'no failed condition',
      { if: { type: 'null' }, else: { minimum: 2 } },
      1,
      ['- # @', '  - #/else/minimum @ !'],
    ],
    [
      'an error for each missing name',
      { required: ['a', 'b'] },
      {},
      ['- # @', '  - #/required @ !', '  - #/required @ !'],
    ],
    [
      'the same demand from two places',
      { allOf: [{ type: 'null' }, { type: 'null' }] },
      1,
      ['- # @', '  - #/allOf/0/type @ !', '  - #/allOf/1/type @ !'],
    ],
    ['a negation', { not: { title: 'T' } }, 1, ['- # @', '  - #/not @ !']],
    ['the error of false', false, 1, ['- # @', '  - # @ !']],
  ])('has %s', (_, schema, instance, expected) => {
    expect(outlineOf(schema, instance, 'basic')).toEqual(expected);
  });

  it('is not cut short by maxErrors', () => {
    const { output } = compile({ items: { type: 'null' } }, { maxErrors: 1 });
    expect(output(new Array(150).fill(1), 'basic').errors).toHaveLength(150);
  });

  it('escapes the absolute location as a URI, and the others as pointers only', () => {
    const { output } = compile({ $id: 'urn:example:a', properties: { 'é %#': { type: 'null' } } });
    expect(output({ 'é %#': 1 }, 'basic').errors).toMatchObject([
      {
        keywordLocation: '/properties/é %#/type',
        absoluteKeywordLocation: 'urn:example:a#/properties/%C3%A9%20%25%23/type',
        instanceLocation: '/é %#',
      },
    ]);
  });
});

describe('detailed', () => {
  it('groups errors, and replaces a unit by its only child', () => {
    expect(outline(route.output(bad, 'detailed'))).toEqual([
      '- # @',
      '  - #/minItems @ !',
      '  - #/items/$ref @/0',
      '    - #/items/$ref/required @/0 !',
      '    - #/items/$ref/additionalProperties @/0/a~1b !',
    ]);
  });

  it('keeps a unit that has an annotation of its own', () => {
    expect(outline(route.output(good, 'detailed'))).toEqual([
      '+ # @',
      '  + #/items @ true',
      ...[0, 1].flatMap((index) => [
        `    + #/items/$ref @/${index}`,
        `      + #/items/$ref/properties @/${index} ["code"]`,
        `        + #/items/$ref/properties/code/title @/${index}/code "Code"`,
        `      + #/items/$ref/additionalProperties @/${index} []`,
      ]),
      '  + #/title @ "Route"',
    ]);
  });

  it('keeps the root, and removes what has nothing to say', () => {
    const schema = { allOf: [{ type: 'integer' }, { allOf: [{ minimum: 2 }] }] };
    expect(outlineOf(schema, 1, 'detailed')).toEqual(['- # @', '  - #/allOf/1/allOf/0/minimum @ !']);
    expect(outlineOf(schema, 2, 'detailed')).toEqual(['+ # @']);
  });
});

describe('verbose', () => {
  it('has a unit for each keyword and subschema, passing or not', () => {
    expect(outlineOf({ type: 'array', items: { minimum: 2 } }, [2, 1], 'verbose')).toEqual([
      '- # @',
      '  + #/type @',
      '  - #/items @',
      '    + #/items @/0',
      '      + #/items/minimum @/0',
      '    - #/items @/1',
      '      - #/items/minimum @/1 !',
    ]);
  });

  it('keeps the results that do not bear on the verdict', () => {
    expect(outlineOf({ anyOf: [true, false], not: { type: 'null' } }, 1, 'verbose')).toEqual([
      '+ # @',
      '  + #/anyOf @',
      '    + #/anyOf/0 @',
      '    - #/anyOf/1 @ !',
      '  + #/not @',
      '    - #/not @',
      '      - #/not/type @ !',
    ]);
    expect(outlineOf({ not: { minimum: 0 } }, 1, 'verbose')).toContain('      + #/not/minimum @');
  });

  it('keeps the annotations of a failed schema, for a form that shows its errors', () => {
    expect(outlineOf({ minimum: 2, title: 'T' }, 1, 'verbose')).toEqual([
      '- # @',
      '  - #/minimum @ !',
      '  + #/title @ "T"',
    ]);
  });
});
