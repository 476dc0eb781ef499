import { DIALECTS } from './dialects.js';

export interface Example {
  readonly name: string;
  readonly note: string;
  readonly dialect: string;
  readonly schema: string;
  readonly document: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: 'A tool call',
    note: 'Edit the schema or the document. Choose a location in the list of errors to go there.',
    dialect: DIALECTS['2020-12'],
    schema: `{
  "title": "Create an event",
  "type": "object",
  "properties": {
    "summary": { "type": "string", "minLength": 1 },
    "date": { "type": "string", "format": "date" },
    "minutes": { "type": "integer", "minimum": 5 },
    "visibility": { "enum": ["public", "private"] },
    "guests": {
      "type": "array",
      "items": { "type": "string", "format": "email" }
    }
  },
  "required": ["summary", "date"],
  "additionalProperties": false
}`,
    document: `{
  "summary": "Release review",
  "date": "2027-02-30",
  "minutes": "45",
  "visibility": "privat",
  "guests": ["team@example.com"]
}`,
  },
  {
    name: 'A union',
    note: 'Only the errors of the branch that was meant are listed. The output "basic" has those of every branch.',
    dialect: DIALECTS['2020-12'],
    schema: `{
  "type": "array",
  "items": {
    "oneOf": [
      {
        "properties": {
          "shape": { "const": "circle" },
          "radius": { "exclusiveMinimum": 0 }
        },
        "required": ["shape", "radius"]
      },
      {
        "properties": { "shape": { "const": "square" } },
        "required": ["shape", "side"]
      }
    ]
  }
}`,
    document: `[
  { "shape": "square", "side": 2 },
  { "shape": "circle", "radius": -1 },
  { "shape": "square", "sied": 3 }
]`,
  },
  {
    name: 'An older draft',
    note: 'Draft 4 makes a bound exclusive with a boolean. Choose a later dialect to see the schema refused.',
    dialect: DIALECTS['draft 4'],
    schema: `{
  "type": "number",
  "minimum": 0,
  "exclusiveMinimum": true
}`,
    document: '0',
  },
  {
    name: 'A costly pattern',
    note: 'A backtracking matcher doubles its time here with each "a". This one takes linear time: add as many as you like.',
    dialect: DIALECTS['2020-12'],
    schema: `{
  "type": "string",
  "pattern": "^(a+)+$"
}`,
    document: `"${'a'.repeat(100)}!"`,
  },
  {
    name: 'Too much work',
    note: 'Backreferences need backtracking, so they run on a budget of steps. When it is spent, there is no verdict.',
    dialect: DIALECTS['2020-12'],
    schema: `{
  "type": "string",
  "pattern": "^(a*)*(a*)*\\\\1\\\\2b$"
}`,
    document: `"${'a'.repeat(100)}!b"`,
  },
  {
    name: 'Blank',
    note: 'Paste a schema and a document.',
    dialect: DIALECTS['2020-12'],
    schema: '',
    document: '',
  },
];
