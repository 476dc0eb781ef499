/** Steps of about 10 ns, for patterns. */
export const enum PatternPrice {}
