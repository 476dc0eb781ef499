/** For the formats whose name does not tell a reader what to write. */
export const EXAMPLES: Readonly<Record<string, string | undefined>> = {
  'date-time': '2030-01-31T09:30:00Z',
  date: '2030-01-31',
  duration: 'P1DT12H',
  url: 'https://example.com/a',
  byte: 'aGk=',
  uri: 'https://example.com/a',
  'json-pointer': '/a/0',
  'relative-json-pointer': '1/a',
};
