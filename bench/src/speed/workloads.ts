import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Demands } from '../validators.js';
import { spoiled } from './spoil.js';

/** A schema with instances that all have one verdict. */
export interface Case {
  readonly name: string;
  readonly schema: Record<string, unknown>;
  readonly schemas?: Record<string, unknown>;
  readonly instances: readonly unknown[];
  readonly valid: boolean;
}

export interface Workload extends Demands {
  readonly title: string;
  cases(): Case[];
}

const SHARED = fileURLToPath(new URL('../../../../shared', import.meta.url));

const corpus = (): Case[] => sets('bench-corpus');
const traffic = (): Case[] => sets('traffic-corpus');

function sets(corpusName: string): Case[] {
  const folder = join(SHARED, corpusName);
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({
      name,
      schema: JSON.parse(readFileSync(join(folder, name, 'schema.json'), 'utf8')),
      instances: readFileSync(join(folder, name, 'instances.jsonl'), 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
      valid: true,
    }));
}

function published(valid: boolean): Case[] {
  const folder = join(SHARED, 'real-world');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => {
      const cases: (Case & { tests: { data: unknown; valid: boolean }[] })[] = JSON.parse(
        readFileSync(join(folder, name), 'utf8'),
      );
      return cases.map(({ schema, schemas, tests }) => {
        const instances = tests.filter((test) => test.valid === valid).map(({ data }) => data);
        return { name, schema, schemas, instances, valid };
      });
    })
    .filter(({ instances }) => instances.length > 0);
}

const mentioning = (keywords: RegExp) => (): Case[] =>
  [...corpus(), ...published(true)].filter(({ schema }) => keywords.test(JSON.stringify(schema)));

export const WORKLOADS = {
  corpus: { title: '`isValid` on the corpus', cases: corpus },
  traffic: { title: '`isValid` on the traffic corpus', cases: traffic },
  'traffic-formats': { title: 'The same with formats asserted', cases: traffic, assertsFormats: true },
  'traffic-errors': {
    title: '`validate` on it with one wrong value in each document',
    cases: () => traffic().map(spoiled),
    collectsErrors: true,
  },
  published: { title: '`isValid` on valid SchemaStore documents', cases: () => published(true) },
  validate: { title: '`validate` on the corpus', cases: corpus, collectsErrors: true },
  errors: {
    title: '`validate` on invalid SchemaStore documents',
    cases: () => published(false),
    collectsErrors: true,
  },
  formats: {
    title: '`isValid` with formats asserted',
    cases: mentioning(/"format":"/),
    assertsFormats: true,
  },
  dynamic: {
    title: '`isValid` with `unevaluatedProperties` or `$dynamicRef`',
    cases: mentioning(/"(unevaluatedProperties|\$dynamicRef)":/),
  },
} satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof WORKLOADS;
