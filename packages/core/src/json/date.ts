/** The time of a `Date` of any realm, and `undefined` for any other object. */
export function timeOf(object: object): number | undefined {
  return Object.prototype.toString.call(object) === '[object Date]' && !(Symbol.toStringTag in object)
    ? Date.prototype.getTime.call(object)
    : undefined;
}
