/**
 * Makes `instanceof` hold for the objects of every copy of the library, since a process may load it as an ES
 * module and as CommonJS, or in two versions. Subclasses keep the ordinary test.
 */
export function brand(type: abstract new (...parameters: never[]) => object, name: string): void {
  const mark = Symbol.for(`schemarena.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, candidate: unknown): boolean {
      return this === type
        ? mark in Object(candidate)
        : Function.prototype[Symbol.hasInstance].call(this, candidate);
    },
  });
}
