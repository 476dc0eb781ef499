/** A dialect as the official suite knows it. */
export interface SuiteDialect {
  /** Its folder under `tests`. */
  readonly name: string;
  readonly uri: string;
  /** Its number in the `compatibility` of annotation tests. */
  readonly release: number;
}

export const DIALECTS: readonly SuiteDialect[] = [
  { name: 'draft3', uri: 'http://json-schema.org/draft-03/schema#', release: 3 },
  { name: 'draft4', uri: 'http://json-schema.org/draft-04/schema#', release: 4 },
  { name: 'draft6', uri: 'http://json-schema.org/draft-06/schema#', release: 6 },
  { name: 'draft7', uri: 'http://json-schema.org/draft-07/schema#', release: 7 },
  { name: 'draft2019-09', uri: 'https://json-schema.org/draft/2019-09/schema', release: 2019 },
  { name: 'draft2020-12', uri: 'https://json-schema.org/draft/2020-12/schema', release: 2020 },
  { name: 'v1', uri: 'https://json-schema.org/v1', release: 9999 },
];
