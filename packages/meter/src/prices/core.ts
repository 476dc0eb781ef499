/** Steps of about 10 ns, for the core and the standard keywords. */
export const enum Price {
  /** One turn of a loop that looks a value up or copies it. */
  Element = 2,
}
