const BAD_ESCAPE = /~(?![01])/;

const RELATIVE_START = /^(?:0|[1-9]\d*)(?:#?$|\/)/;
const RELATIVE_START_WITH_INDEX = /^(?:0|[1-9]\d*)(?:[+-](?:0|[1-9]\d*))?(?:#?$|\/)/;
const RELATIVE_START_WITH_NONZERO_INDEX = /^(?:0|[1-9]\d*)(?:[+-][1-9]\d*)?(?:#?$|\/)/;

/** RFC 6901, section 3. */
export function isJsonPointer(text: string): boolean {
  return text === '' || (text[0] === '/' && hasValidEscapes(text));
}

/** draft-handrews-relative-json-pointer-01, section 3. */
export function isRelativeJsonPointer(text: string): boolean {
  return RELATIVE_START.test(text) && hasValidEscapes(text);
}

/** draft-bhutton-relative-json-pointer-00 adds index manipulation, as in `0-1/name`. */
export function isRelativeJsonPointer2020(text: string): boolean {
  return RELATIVE_START_WITH_INDEX.test(text) && hasValidEscapes(text);
}

/** The revision that accompanies v1 forbids moving the index by zero. */
export function isRelativeJsonPointerV1(text: string): boolean {
  return RELATIVE_START_WITH_NONZERO_INDEX.test(text) && hasValidEscapes(text);
}

function hasValidEscapes(pointer: string): boolean {
  return !pointer.includes('~') || !BAD_ESCAPE.test(pointer);
}
