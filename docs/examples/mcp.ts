import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import type { JsonSchemaValidator, jsonSchemaValidator } from '@modelcontextprotocol/sdk/validation';
import { compile, ValidationError, type Validator } from 'schemarena';

export const schemarenaProvider: jsonSchemaValidator = {
  getValidator<T>(schema: unknown): JsonSchemaValidator<T> {
    let validator: Validator<T> | undefined;
    return (input) => {
      // `listTools` asks for every tool's validator. Compiling late keeps one bad schema from failing the list.
      validator ??= compile<T>(schema, { formats: 'assert' });
      try {
        return { valid: true, data: validator.assert(input), errorMessage: undefined };
      } catch (error) {
        if (!(error instanceof ValidationError)) throw error;
        return { valid: false, data: undefined, errorMessage: error.message };
      }
    };
  },
};

export function createClient(): Client {
  return new Client({ name: 'example', version: '1.0.0' }, { jsonSchemaValidator: schemarenaProvider });
}
