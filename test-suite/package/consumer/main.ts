import { compile, defineKeyword, defineVocabulary, SchemaError } from 'schemarena';
import * as draft07 from 'schemarena/draft-07';
import { show } from 'schemarena/helpers';
import { schemasOf } from 'schemarena/http';
import { hyperSchema, links } from 'schemarena/hyper-schema';
import { proposals } from 'schemarena/proposals';
import { describeForm } from 'schemarena/ui';

const maxWords = defineKeyword({
  name: 'maxWords',
  value: { type: 'integer', minimum: 0 },
  appliesTo: 'string',
  evaluate: (limit, text) => text.split(' ').length <= limit,
});
const prose = defineVocabulary({ uri: 'urn:example:prose', keywords: [maxWords] });

const schema = {
  properties: {
    title: { type: 'string', pattern: '^(\\w+ ?)+$', maxWords: 2 },
    site: { format: 'idn-hostname' },
  },
  requireAllExcept: ['site'],
  links: [{ rel: 'self', href: 'posts/{title}' }],
};
const validator = compile<{ title: string }>(schema, {
  vocabularies: [prose, proposals, hyperSchema],
  formats: 'assert',
});

const findings = {
  verdicts:
    [{ title: 'Hello world', site: 'bücher.example' }, { title: 'a b c' }, {}]
      .map(validator.isValid)
      .join() === 'true,false,false',
  narrowing: validator.assert({ title: 'Hello' }).title.length === 5,
  'one dialect': !draft07.isValid({ items: [{ type: 'string' }] }, [1]),
  'one set of classes': draft07.SchemaError === SchemaError,
  'meta-schema': !compile({ $ref: 'https://json-schema.org/draft/2020-12/schema' }).isValid({ type: 5 }),
  links: [...links(validator, { title: 'a' }, { instanceUri: 'https://example.com/' })].length === 1,
  forms: JSON.stringify(describeForm(schema)).includes('/title'),
  http: schemasOf(new Headers({ 'content-type': 'application/json; schema="urn:a"' })).join() === 'urn:a',
};

for (const [name, holds] of Object.entries(findings))
  if (!holds) throw new Error(`The check ${show(name)} failed`);
console.log(`${Object.keys(findings).length} checks of the library hold`);
