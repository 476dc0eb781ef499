/** Steps of about 10 ns, for links. */
export const enum LinkPrice {}
