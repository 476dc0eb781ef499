const BAD_ESCAPE = /~(?![01])/;

const RELATIVE = relativeGrammar('');
const RELATIVE_2020 = /* @__PURE__ */ relativeGrammar('[+-](?:0|[1-9]\\d*)');
const RELATIVE_V1 = /* @__PURE__ */ relativeGrammar('[+-][1-9]\\d*');

/** RFC 6901, section 3. */
export function isJsonPointer(text: string): boolean {
  return text === '' || (text[0] === '/' && !(text.includes('~') && BAD_ESCAPE.test(text)));
}

/** draft-handrews-relative-json-pointer-01, section 3. */
export function isRelativeJsonPointer(text: string): boolean {
  return RELATIVE.test(text);
}

/** draft-bhutton-relative-json-pointer-00 adds index manipulation, as in `0-1/name`. */
export function isRelativeJsonPointer2020(text: string): boolean {
  return RELATIVE_2020.test(text);
}

/** The revision that accompanies v1 forbids moving the index by zero. */
export function isRelativeJsonPointerV1(text: string): boolean {
  return RELATIVE_V1.test(text);
}

function relativeGrammar(indexManipulation: string): RegExp {
  const pointer = `/(?![^]*?${BAD_ESCAPE.source})`;
  return new RegExp(`^(?:0|[1-9]\\d*)(?:${indexManipulation})?(?:#?$|${pointer})`);
}
