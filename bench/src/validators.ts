type Json = Record<string, unknown>;

/** What a validator is asked to do. */
export interface Demands {
  readonly assertsFormats?: boolean;
  /** Collect every error, not only the verdict. */
  readonly collectsErrors?: boolean;
  /** The documents that the schema refers to, by URI. */
  readonly schemas?: Json;
}

export type Judge = (instance: unknown) => boolean;
export type Compile = (schema: Json, demands: Demands) => Judge | Promise<Judge>;

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

/** Each is loaded only in its own process. None changes the instance, or checks the schema against its meta-schema if it can be told not to. */
export const VALIDATORS: Readonly<Record<string, () => Promise<Compile>>> = {
  async schemarena() {
    const { compile } = await import('schemarena');
    return (schema, { assertsFormats, collectsErrors, schemas }) => {
      const formats = assertsFormats ? 'assert' : 'annotate';
      const { isValid, validate } = compile(schema, {
        formats,
        schemas,
        defaultDialect: DRAFT_7,
        maxErrors: Infinity,
      });
      return collectsErrors ? (instance) => validate(instance).valid : isValid;
    };
  },

  async Ajv() {
    const [{ Ajv }, { Ajv2019 }, { Ajv2020 }, formats] = await Promise.all([
      import('ajv'),
      import('ajv/dist/2019.js'),
      import('ajv/dist/2020.js'),
      import('ajv-formats'),
    ]);
    return (schema, { assertsFormats = false, collectsErrors, schemas = {} }) => {
      const dialect = String(schema.$schema);
      const Dialect = dialect.includes('2020') ? Ajv2020 : dialect.includes('2019') ? Ajv2019 : Ajv;
      const ajv = new Dialect({
        strict: false,
        logger: false,
        meta: false,
        validateSchema: false,
        validateFormats: assertsFormats,
        allErrors: collectsErrors,
      });
      if (assertsFormats) formats.default.default(ajv);
      for (const [uri, document] of Object.entries(schemas)) ajv.addSchema(document as Json, uri);
      return ajv.compile(schema);
    };
  },

  'ata-validator (interpreter)': () => loadAta('interpreter'),
  'ata-validator': () => loadAta('auto'),

  async typebox() {
    const [{ Compile }, formats] = await Promise.all([import('typebox/schema'), import('typebox/format')]);
    formats.Clear();
    return (schema) => {
      const validator = Compile(schema);
      return (instance) => validator.Check(instance);
    };
  },

  async tjs() {
    const { createValidator } = await import('tjs');
    return (schema, { assertsFormats = false }) =>
      createValidator(schema, { formatAssertion: assertsFormats });
  },

  async '@hyperjump/json-schema'() {
    await Promise.all([
      import('@hyperjump/json-schema/draft-04'),
      import('@hyperjump/json-schema/draft-06'),
      import('@hyperjump/json-schema/draft-07'),
    ]);
    const { registerSchema, unregisterSchema, validate, setShouldValidateSchema, setShouldValidateFormat } =
      await import('@hyperjump/json-schema/draft-2020-12');
    setShouldValidateSchema(false);
    setShouldValidateFormat(false);
    return async (schema) => {
      const uri = 'urn:bench:schema';
      registerSchema(schema as Parameters<typeof registerSchema>[0], uri);
      const judge = await validate(uri).finally(() => unregisterSchema(uri));
      return (instance) => judge(instance as Parameters<typeof judge>[0]).valid;
    };
  },

  async '@cfworker/json-schema'() {
    const { Validator, format } = await import('@cfworker/json-schema');
    return (schema, { assertsFormats }) => {
      if (!assertsFormats) for (const name of Object.keys(format)) delete format[name];
      const validator = new Validator(schema, String(schema.$schema).includes('2020') ? '2020-12' : '7');
      return (instance) => validator.validate(instance).valid;
    };
  },
};

async function loadAta(engine: 'auto' | 'interpreter'): Promise<Compile> {
  const { Validator } = await import('ata-validator');
  return (schema, { assertsFormats = false }) => {
    const validator = new Validator(schema, { engine, useDefaults: false, assertFormat: assertsFormats });
    return (instance) => validator.isValidObject(instance);
  };
}
