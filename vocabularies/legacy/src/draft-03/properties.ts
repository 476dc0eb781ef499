import {
  defineKeyword,
  isObject,
  type JsonObject,
  type Keyword,
  memberOf,
  requireNames,
} from '@schemarena/core';
import { requireByName, schemaMap } from '@schemarena/vocabulary-applicator';

/** In draft 3, a property's own schema says whether it is required. `properties` acts for it. */
export const requiredFlag = defineKeyword({
  name: 'required',
  behaviours: ['assertion'],
  value: { type: 'boolean' },
});

function flagIn(schema: JsonObject): boolean | undefined {
  return typeof schema.required === 'boolean'
    ? (memberOf(schema, 'required') as boolean | undefined)
    : undefined;
}

/** Of the flags in a property's schema and behind its references, the nearest decides. */
function defineProperties(read: typeof flagIn): Keyword {
  return defineKeyword({
    name: 'properties',
    value: schemaMap,
    appliesTo: 'object',
    compile(byName, context) {
      const operand: { byName: typeof byName; requiredNames?: string[] } = { byName };
      for (const [name, subschema] of byName) {
        const { schema } = subschema;
        if (!isObject(schema) || (schema.$ref === undefined && read(schema) === undefined)) continue;
        context.lookThrough(subschema, read, (isRequired) => {
          if (!isRequired) return;
          operand.requiredNames ??= [];
          operand.requiredNames.push(name);
        });
      }
      return operand;
    },
    evaluate: ({ byName, requiredNames }, object, evaluation) =>
      (!requiredNames || requireNames(requiredNames, object, evaluation)) &&
      requireByName(byName, object, evaluation),
    facts: ({ byName, requiredNames }) =>
      requiredNames ? { byName, requiredNames, complete: true } : { byName, complete: true },
    annotation: ({ keys }) => keys,
  });
}

export const propertiesWithFlags = defineProperties(flagIn);

/** For drafts 4 to 7, in which a reference hides a flag beside it. */
export const propertiesWithUnhiddenFlags = defineProperties((schema) =>
  memberOf(schema, '$ref') === undefined ? flagIn(schema) : undefined,
);
