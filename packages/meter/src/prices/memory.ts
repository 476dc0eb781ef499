/** Bytes that a validator's account may hold. */
export const enum Room {
  /** For any validator, however small its schema. */
  Validator = 4 << 20,
  /** More while a call runs. */
  Call = 32 << 20,

  // More for each part of the schema.
  Subschema = 128,
  Keyword = 256,
  ListEntry = 64,
  PatternCharacter = 32,
}
