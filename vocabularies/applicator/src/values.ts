/** The value of a keyword that holds a list of subschemas. An empty one has a meaning, though not a useful one. */
export const schemaList = {
  value: { type: 'array', items: { type: 'schema' }, description: 'an array of schemas' },
  strictValue: { minItems: 1 },
} as const;

/** The value of a keyword that holds a subschema for each of some names. */
export const schemaMap = { type: 'object', additionalProperties: { type: 'schema' } } as const;
