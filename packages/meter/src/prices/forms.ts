/** Steps of about 10 ns, for forms. */
export const enum FormPrice {}
