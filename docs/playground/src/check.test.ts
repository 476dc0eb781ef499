import { expect, it } from 'vitest';
import { check } from './check.js';
import { DIALECTS } from './dialects.js';

/** The report, with the text that each problem points at. */
function checked(schema, document, settings = {}) {
  const texts = { schema, document };
  const defaults = { dialect: DIALECTS['2020-12'], output: 'errors', formats: true, strict: false };
  const report = check({ ...texts, ...defaults, ...settings });
  const textAt = (place) => place?.span && texts[place.pane].slice(place.span.start, place.span.end);
  return {
    ...report,
    marked: report.problems.map(({ place }) => textAt(place)),
    keywords: report.problems.map(({ keyword }) => textAt(keyword)),
  };
}

it.each([
  ['{"a/b~": 1}', '"a/b~": 1'],
  ['{"__proto__": 1}', '"__proto__": 1'],
  ['{"\\u0061": "😀", "b": 1}', '"b": 1'],
  ['{"a": 1, "a": 2}', '"a": 2'],
  ['{"a": [1, 2]}', '"a": ['],
  ['{"a": {}}', '"a": {}'],
])('marks the fault in %s', (document, marked) => {
  expect(checked('{"additionalProperties": {"type": "string"}}', document).marked).toEqual([marked]);
});

it('finds a keyword through references and embedded resources', () => {
  const schema =
    '{"$ref": "urn:example:a", "$defs": {"a": {"$id": "urn:example:a", "properties": {"b %": {"minimum": 5}}}}}';
  expect(checked(schema, '{"b %": 1}').keywords).toEqual(['"minimum": 5']);
});

it('points at no keyword of another document', () => {
  const report = checked(`{"$ref": "${DIALECTS['2020-12']}"}`, '{"minimum": "1"}');
  expect(report).toMatchObject({ marked: ['"minimum": "1"'], keywords: [undefined] });
});

it('marks a fault in the schema, before there is a document', () => {
  const report = checked('{"$id": "urn:example:a", "items": {"type": "strnig"}}', '');
  expect(report).toMatchObject({ summary: 'The schema cannot be used', marked: ['"type": "strnig"'] });
  expect(report.problems[0].message).toMatch(/^must be .*did you mean "string"/);
});

it.each([
  ['[1\n 2]', 'document 2:2', 'comma expected', '2'],
  ['[1 // one\n]', 'document 1:4', 'JSON has no comments', '// one'],
  ['{"a": 1\n', 'document 2:1', '} expected', '1'],
])('explains why %j is not JSON', (document, label, message, marked) => {
  expect(checked('{}', document)).toMatchObject({
    problems: [{ message, place: { label } }],
    marked: [marked],
  });
});

it('asks for what is missing', () => {
  expect(checked(' \n', '')).toMatchObject({ summary: 'Enter a schema', problems: [] });
  expect(checked('{}', '')).toMatchObject({ summary: 'Enter a document', problems: [] });
});

it('lets `$schema` override the dialect, and says so', () => {
  expect(checked(`{"$schema": "${DIALECTS['draft 4']}", "const": 1}`, '2')).toMatchObject({
    verdict: 'valid',
    details: expect.stringContaining('Read as draft 4'),
  });
});

it('judges text that is too deep to have places, or to be written out', () => {
  const deep = '['.repeat(50_000) + ']'.repeat(50_000);
  expect(checked('{"type": "object"}', deep)).toMatchObject({ verdict: 'invalid', marked: [undefined] });
  expect(checked(`{"default": ${deep}}`, '1', { output: 'annotations' })).toMatchObject({
    verdict: 'valid',
    json: expect.stringContaining('cannot be shown'),
  });
});

it('says when errors or output are cut short', () => {
  const report = checked('{"items": {"type": "string"}}', `[${Array(5_000).fill(0)}]`, { output: 'basic' });
  expect(report.summary).toBe('Invalid: at least 100 errors');
  expect(report.json).toMatch(/… and \d+ more characters$/);
});
