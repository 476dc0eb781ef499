/** Meta-schema URIs, by the names that people use. */
export const DIALECTS = {
  v1: 'https://json-schema.org/v1',
  '2020-12': 'https://json-schema.org/draft/2020-12/schema',
  '2019-09': 'https://json-schema.org/draft/2019-09/schema',
  'draft 7': 'http://json-schema.org/draft-07/schema#',
  'draft 6': 'http://json-schema.org/draft-06/schema#',
  'draft 4': 'http://json-schema.org/draft-04/schema#',
  'draft 3': 'http://json-schema.org/draft-03/schema#',
} as const;

export function nameOfDialect(uri: string): string {
  const withoutHash = (text: string): string => text.replace(/#$/, '');
  return Object.entries(DIALECTS).find(([, known]) => withoutHash(known) === withoutHash(uri))?.[0] ?? uri;
}
