import type { FastifyInstance } from 'fastify';
import { compile } from 'schemarena';

/** Validates the requests of `app` with schemarena. Call it before adding routes. */
export function useSchemarena(app: FastifyInstance): void {
  app.setValidatorCompiler(({ schema }) => {
    const validator = compile(schema, {
      // Fastify's own validator reads draft 7. A schema chooses another dialect with `$schema`.
      defaultDialect: 'http://json-schema.org/draft-07/schema#',
      schemas: app.getSchemas(),
      maxErrors: 10,
    });
    return (data) => {
      const { valid, errors } = validator.validate(data);
      if (valid) return true;
      return {
        error: errors.map(({ instanceLocation, keywordLocation, keyword, params, message }) => ({
          instancePath: instanceLocation,
          schemaPath: `#${keywordLocation}`,
          keyword,
          params,
          message,
        })),
      };
    };
  });
}
