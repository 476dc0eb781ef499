/** Steps of about 10 ns, for formats. */
export const enum FormatPrice {}
