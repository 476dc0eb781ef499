// What the standard keywords are written with. Users get the same from `schemarena/helpers`.

export { metered } from '@schemarena/meter';
export { equal } from './json/equal.js';
export { codePointLength, hasLengthWithin } from './json/length.js';
export { memberOf } from './json/members.js';
export { appendKey, keysInPointer } from './json/pointer.js';
export { hasType, isObject, jsonTypeOf } from './json/type.js';
export { findRepeat, ValueSet } from './json/value-set.js';
export { requireNames } from './plugin/require-names.js';
export { splitFragment } from './registry/uri.js';
export { notAmong, wrongType } from './wording/failures.js';
export { aType, found, list, plural, printable, show } from './wording/show.js';
export { didYouMean, nearest } from './wording/suggest.js';
