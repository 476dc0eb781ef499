import { DIALECTS } from './arguments.js';
import { MAX_SIZE } from './input/reader.js';

const dialects = [...DIALECTS.keys()];

export const HELP = `Validates JSON, YAML and JSON Lines against a JSON Schema, without a network.

Usage:
  schemarena validate SCHEMA [FILE...]   validate files, globs or standard input
  schemarena check SCHEMA...             check schemas strictly

Schemas:
  -d, --dialect NAME|URI       for schemas without $schema; 2020-12 if absent
                               ${dialects.slice(0, 4).join(', ')},
                               ${dialects.slice(4).join(', ')}
  -r, --register [URI=]FILE    a schema, or a glob of them, to refer to *
      --allow FOLDER           let references load from this folder too *
      --base-uri URI           where the schema is taken to come from
      --formats MODE           assert, annotate or all; the dialect's way if absent
      --custom-formats MODULE  add the formats that a module exports *
      --content MODE           assert or annotate; annotate if absent
      --vocabulary MODULE      add the vocabularies that a module exports *
      --strict, --no-strict    refuse or ignore unknown keywords and formats
      --limit NAME=N           change a limit, as in steps=1e9 or depth=none *

Reading:
      --syntax NAME            json, jsonc, jsonl or yaml; else by extension
      --schema-syntax NAME     the same for the schema
      --comments               allow comments and trailing commas in JSON
      --encoding NAME          for files not in Unicode, as in windows-1252
      --round-numbers          accept numbers that a 64-bit float must round
      --max-size MB            of a file, or a line of JSON Lines; ${MAX_SIZE} if absent

Reporting:
  -o, --output FORMAT          text, json, or a standard format: flag, basic,
                               detailed, verbose, list or hierarchical
      --max-errors N           for each document, or none; 100 if absent
  -q, --quiet                  write nothing to standard output
      --color, --no-color      on a terminal if absent
  -h, --help
  -v, --version

* May be repeated.

Exits with 0 if all is valid, 1 if anything is invalid, and 2 if anything could
not be judged.
`;
