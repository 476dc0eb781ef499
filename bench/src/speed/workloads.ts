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
  /** What the warm time may be at most, relative to Ajv's. */
  readonly target?: number;
  /** It has so many schemas that it gets fewer rounds. */
  readonly isLarge?: boolean;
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

const TABLE = {
  corpus: { title: '`isValid` on the configuration corpus', cases: corpus, target: 0.3 },
  traffic: { title: '`isValid` on the traffic corpus', cases: traffic, target: 1 },
  'traffic-formats': {
    title: '`isValid` on the traffic corpus, with formats asserted',
    cases: traffic,
    assertsFormats: true,
    target: 1,
  },
  'traffic-errors': {
    title: '`validate` on the traffic corpus, with one wrong value in each document',
    cases: () => traffic().map(spoiled),
    collectsErrors: true,
    target: 2.5,
  },
  validate: { title: '`validate` on the configuration corpus', cases: corpus, collectsErrors: true },
  published: {
    title: '`isValid` on valid SchemaStore documents',
    cases: () => published(true),
    isLarge: true,
  },
  errors: {
    title: '`validate` on invalid SchemaStore documents',
    cases: () => published(false),
    collectsErrors: true,
    isLarge: true,
  },
  formats: {
    title: '`isValid` on schemas with `format`, asserted',
    cases: mentioning(/"format":"/),
    assertsFormats: true,
    isLarge: true,
  },
  dynamic: {
    title: '`isValid` on schemas with `unevaluatedProperties` or `$dynamicRef`',
    cases: mentioning(/"(unevaluatedProperties|\$dynamicRef)":/),
    isLarge: true,
  },
} satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof TABLE;
export const WORKLOADS: Readonly<Record<WorkloadName, Workload>> = TABLE;
